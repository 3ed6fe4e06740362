<script lang="ts">
  import { KEY_ROWS, RESET_KEY } from '../input/key-layout.ts';
  import KeyCap from './KeyCap.svelte';
</script>

<div class="keyboard" role="group" aria-label="On-screen keyboard">
  <div class="well">
    {#each KEY_ROWS as row, index (index)}
      <div class="row">
        {#each row as key (key.name)}
          <KeyCap {key} />
        {/each}
      </div>
    {/each}
  </div>
  <div class="well" title="Control-Reset (Ctrl+F12)"><KeyCap key={RESET_KEY} /></div>
</div>

<style>
  .keyboard {
    --key-pitch: 6cqw;
    --key-gap: 0.42cqw;
    --key-height: 4.1cqw;
    display: flex;
    align-items: start;
    justify-content: space-between;
    padding: 1.3cqw 2.2cqw 1.8cqw;
    border-radius: 0.8cqw 0.8cqw 2.2cqw 2.2cqw;
    background: linear-gradient(var(--case-light), var(--case));
    box-shadow:
      inset 0 1px #fff9,
      inset 0 -0.5cqw var(--case-dark),
      var(--shadow);
    font-size: 1.9cqw;
  }

  .well,
  .row {
    display: flex;
    gap: var(--key-gap);
  }

  .well {
    flex-direction: column;
    padding: var(--key-gap);
    border-radius: 0.9cqw;
    background: var(--key-well);
  }
</style>
