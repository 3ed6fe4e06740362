<!-- @component One command in a menu. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import { DropdownMenu } from 'bits-ui';

  interface Props extends DropdownMenu.ItemProps {
    icon: LucideIcon;
    text: string;
  }

  const { icon: Icon, text, ...rest }: Props = $props();
</script>

<DropdownMenu.Item {...rest}><Icon /><span class="one-line">{text}</span></DropdownMenu.Item>
