<!-- @component Chooses what is fitted in the //e. Cards wait for a restart; the CPU's speed changes at once. -->
<script lang="ts">
  import type { CardsStatus } from '../../core/apple2/cards-protocol.ts';
  import {
    BANK_KILOBYTES,
    CARD_NAMES,
    cardsFor,
    needsRestart,
    SLOTS,
    USUAL_HARDWARE,
    withCard,
  } from '../../core/view/hardware.ts';
  import type { CardId, Hardware } from '../../core/view/hardware.ts';
  import Modal from '../controls/Modal.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import Row from './Row.svelte';

  const { cards, onclose }: { cards: CardsStatus; onclose: () => void } = $props();
  const bench = useBench();

  const CARD_NOTES: Record<CardId, string> = {
    empty: '',
    panel: 'The LCD and the SD card',
    serial: 'Terminal, cable or telnet',
    mockingboard: 'Six voices, in stereo',
    mouse: "Point at the screen. Upsets A2osX 0.95's floating point",
    disk2: 'Two floppy drives',
    storage: 'Large disks and the built-in system',
  };
  const AUX_SIZES = [64, 256, 512, 1024, 2048, 4096, 8192];
  const FACTORS = [1, 2, 4, 8, 16, 32];
  const CLOCKS = [
    { value: true, text: 'No-Slot Clock' },
    { value: false, text: 'None' },
  ];

  let draft = $state.raw<Hardware>();
  const fitted = $derived(cards.hardware);
  const chosen = $derived({ ...(draft ?? fitted), acceleration: fitted.acceleration });
  const changed = $derived(needsRestart(fitted, chosen));
  const running = $derived(bench.status?.machines.apple2.on ?? false);

  /** The command line may have given a value that the list lacks. */
  const including = (values: number[], value: number | 'max'): number[] =>
    value === 'max' || values.includes(value) ? values : [...values, value].sort((one, other) => one - other);

  function auxText(size: number): string {
    if (size === BANK_KILOBYTES) return '64K';
    return `RamWorks, ${size % 1024 === 0 ? `${size / 1024} MB` : `${size}K`}`;
  }

  const speeds = $derived<{ value: Hardware['acceleration']; text: string }[]>([
    ...including(FACTORS, fitted.acceleration).map((value) => ({ value, text: `${value} MHz` })),
    { value: 'max', text: 'Unlimited' },
  ]);

  function apply(): void {
    bench.send({ type: 'fit', hardware: chosen });
    onclose();
  }
</script>

<Modal title="Slots" {onclose}>
  <div>
    {#each SLOTS as slot (slot)}
      <Row
        label="Slot {slot}"
        options={cardsFor(slot).map((value) => ({ value, text: CARD_NAMES[value] }))}
        value={chosen.slots[slot]}
        note={CARD_NOTES[chosen.slots[slot]]}
        changed={chosen.slots[slot] !== fitted.slots[slot]}
        onchoose={(card) => (draft = withCard(chosen, slot, card))}
      />
    {/each}
    <Row
      label="Aux"
      options={including(AUX_SIZES, fitted.auxKilobytes).map((value) => ({ value, text: auxText(value) }))}
      value={chosen.auxKilobytes}
      note="Memory and 80 columns"
      changed={chosen.auxKilobytes !== fitted.auxKilobytes}
      onchoose={(auxKilobytes) => (draft = { ...chosen, auxKilobytes })}
    />
    <Row
      label="Clock"
      options={CLOCKS}
      value={chosen.noSlotClock}
      note={chosen.noSlotClock ? 'The date and the time' : ''}
      changed={chosen.noSlotClock !== fitted.noSlotClock}
      onchoose={(noSlotClock) => (draft = { ...chosen, noSlotClock })}
    />
    <hr />
    <Row
      label="CPU"
      options={speeds}
      value={fitted.acceleration}
      note={fitted.acceleration === 'max'
        ? `Now about ${cards.factor} MHz`
        : 'Changes at once; the rest keeps real time'}
      onchoose={(acceleration) => bench.send({ type: 'fit', hardware: { ...fitted, acceleration } })}
    />
  </div>
  <p class="caption" class:changed role="status">
    {running ? 'Changing a card restarts the //e, and what is in its memory is lost.' : 'The //e is off.'}
  </p>
  <footer>
    <button
      class="button quiet"
      disabled={!needsRestart(chosen, USUAL_HARDWARE)}
      onclick={() => (draft = USUAL_HARDWARE)}
    >
      Usual cards
    </button>
    <button class="button raised" onclick={onclose}>{changed ? 'Cancel' : 'Done'}</button>
    <button class="button primary" disabled={!changed} onclick={apply}>
      {running ? 'Fit and restart' : 'Fit'}
    </button>
  </footer>
</Modal>

<style>
  hr {
    margin: 0.5rem 0;
    border: 0;
    border-top: 1px solid var(--line);
  }

  .changed {
    color: var(--text);
    font-weight: 600;
  }

  footer {
    display: flex;
    gap: 0.4rem;
  }

  .quiet {
    margin-right: auto;
  }
</style>
