<!-- @component A button with an icon. Its label is a tooltip unless `text` shows it. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    icon: LucideIcon;
    label?: string;
    text?: string;
    look?: 'raised' | 'quiet' | 'primary';
  }

  const { icon: Icon, label, text, look = 'raised', ...rest }: Props = $props();
</script>

<button type="button" class={['button', look, { icon: !text }]} aria-label={label} title={label} {...rest}>
  <Icon />{text}
</button>
