<!-- @component An open menu. It lies at the end of the body, outside every landmark, so it is one itself. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    /** From bits-ui, to place the menu and to work it. */
    parts: { wrapperProps: Record<string, unknown>; props: Record<string, unknown> };
    children: Snippet;
  }

  const { label, parts, children }: Props = $props();
</script>

<section {...parts.wrapperProps} aria-label="{label} menu">
  <div {...parts.props} class="menu">{@render children()}</div>
</section>
