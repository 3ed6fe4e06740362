<script lang="ts">
  let { text, title, on = $bindable() }: { text: string; title: string; on: boolean } = $props();
</script>

<button role="switch" aria-checked={on} {title} onclick={() => (on = !on)}>{text}<i></i></button>

<style>
  button {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.4rem;
    height: 1.75rem;
  }

  i {
    width: 1.6rem;
    height: 0.9rem;
    border-radius: 1rem;
    background: radial-gradient(circle, var(--text) 0.3rem, transparent 0.35rem) left / 0.9rem no-repeat
      var(--raised-hover);
  }

  [aria-checked='true'] i {
    --text: var(--on-accent);
    background-color: var(--accent);
    background-position: right;
  }
</style>
