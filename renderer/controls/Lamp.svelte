<script lang="ts">
  interface Props {
    lit: boolean;
    colour?: string;
    /** Without one the lamp only repeats what is said beside it. */
    label?: string;
  }

  const { lit, colour = 'var(--good)', label }: Props = $props();
</script>

<span
  class:lit
  style:--colour={colour}
  role="img"
  aria-hidden={!label}
  aria-label={label && `${label}: ${lit ? 'on' : 'off'}`}
></span>

<style>
  span {
    flex: none;
    width: 0.55rem;
    height: 0.55rem;
    border-radius: 50%;
    background: var(--lamp-off);
    box-shadow: inset 0 1px 1px #0008;
    transition: 0.2s;
  }

  .lit {
    background: var(--colour);
    box-shadow: 0 0 0.45rem var(--colour);
    transition: none;
  }
</style>
