<!-- @component A menu that picks one of a few values. -->
<script lang="ts" generics="Value">
  import type { LucideIcon } from '@lucide/svelte';
  import Check from '@lucide/svelte/icons/check';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { DropdownMenu } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import Menu from './Menu.svelte';

  interface Props {
    label: string;
    icon: LucideIcon;
    options: { value: Value; text: string }[];
    value: Value;
    onchoose: (value: Value) => void;
    /** More items, which follow the values. */
    children?: Snippet;
  }

  const { label, icon: Icon, options, value, onchoose, children }: Props = $props();
  const chosen = $derived(options.find((option) => option.value === value)?.text ?? String(value));
</script>

<Menu label="{label}: {chosen}">
  {#snippet trigger()}<Icon />{chosen}<ChevronDown />{/snippet}
  <DropdownMenu.RadioGroup value={chosen} aria-label={label}>
    {#each options as option (option.text)}
      <DropdownMenu.RadioItem value={option.text} onSelect={() => onchoose(option.value)}>
        <Check />{option.text}
      </DropdownMenu.RadioItem>
    {/each}
  </DropdownMenu.RadioGroup>
  {@render children?.()}
</Menu>
