<!-- @component Takes an address or a name on Enter, and keeps the text if it is refused. -->
<script lang="ts">
  const { label, hint, take }: { label: string; hint: string; take: (text: string) => Promise<unknown> } =
    $props();

  let text = $state('');

  async function onkeydown({ key }: KeyboardEvent): Promise<void> {
    const sent = text;
    if (key === 'Enter' && sent.trim() && (await take(sent)) && text === sent) text = '';
  }
</script>

<input
  bind:value={text}
  aria-label={label}
  title={label}
  placeholder={hint}
  size="12"
  maxlength="200"
  spellcheck="false"
  {onkeydown}
/>
