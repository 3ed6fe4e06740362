<script lang="ts">
  import type { Progress } from '../../core/protocol.ts';

  const { label, progress }: { label: string; progress: Progress } = $props();
</script>

<progress aria-label={label} value={progress.done} max={progress.total}></progress>

<style>
  progress {
    display: block;
    width: 100%;
    min-width: 10rem;
    accent-color: var(--accent);
  }
</style>
