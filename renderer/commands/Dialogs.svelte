<!-- @component Whatever a command has opened over the bench. -->
<script lang="ts">
  import { useBench } from '../host/client.svelte.ts';
  import SlotsPanel from '../slots/SlotsPanel.svelte';
  import RewindBar from '../states/RewindBar.svelte';
  import StatesDialog from '../states/StatesDialog.svelte';
  import { useCommands } from './commands.svelte.ts';
  import KeysDialog from './KeysDialog.svelte';

  const bench = useBench();
  const commands = useCommands();

  const onclose = (): void => (commands.dialog = undefined);
</script>

{#if commands.dialog === 'keys'}
  <KeysDialog {onclose} />
{:else if commands.dialog === 'states'}
  <StatesDialog {onclose} />
{:else if commands.dialog === 'slots' && bench.status}
  <SlotsPanel cards={bench.status.cards} {onclose} />
{/if}
{#if commands.isOn('rewind')}<RewindBar moments={bench.kept.moments} />{/if}
