<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Download from '@lucide/svelte/icons/download';
  import FileCode from '@lucide/svelte/icons/file-code';
  import FilePlus from '@lucide/svelte/icons/file-plus';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash';
  import { DropdownMenu } from 'bits-ui';
  import {
    LANGUAGE_NAMES,
    languageOf,
    LANGUAGES,
    LONGEST_SOURCE,
    type Language,
  } from '../../core/view/languages.ts';
  import Item from '../controls/Item.svelte';
  import Menu from '../controls/Menu.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import { chooseFiles, download } from '../input/files.ts';
  import { TEMPLATES } from './templates.ts';
  import type { Workspace } from './workspace.svelte.ts';

  /** Long enough for the user to answer a save dialog. */
  const DOWNLOAD_MS = 600_000;

  const { workspace }: { workspace: Workspace } = $props();
  const bench = useBench();
  const { saved, catalogue } = $derived(workspace);

  function create(language: Language): void {
    const name = `untitled${LANGUAGES[language].extensions[0]}`;
    void workspace.open({ do: 'add', name, bytes: new TextEncoder().encode(TEMPLATES[language]) });
  }

  async function bringIn(): Promise<void> {
    for (const file of await chooseFiles(true)) {
      if (file.size > LONGEST_SOURCE)
        bench.notices.add('error', `${file.name} is too long to edit: the limit is 1 MB.`);
      else
        await workspace.open({ do: 'add', name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
    }
  }

  function saveCopy(name: string): void {
    const address = URL.createObjectURL(new Blob([workspace.text]));
    download(address, name);
    setTimeout(() => URL.revokeObjectURL(address), DOWNLOAD_MS);
  }

  async function rename(name: string): Promise<void> {
    const answer = await bench.questions.ask({
      title: `Rename ${name}`,
      text: 'The ending sets the language: .acos, .fs for the //e, .f for chad, or .s for assembly.',
      field: { label: 'Name', value: name },
      choices: ['Rename'],
    });
    if (answer) await workspace.open({ do: 'rename', name, to: answer.value.slice(0, 255) });
  }

  async function remove(name: string): Promise<void> {
    const text = `It moves to the folder "deleted" in ${catalogue?.folder}.`;
    if (await bench.questions.ask({ title: `Delete ${name}?`, text, choices: ['Delete'], danger: 'Delete' }))
      await workspace.delete();
  }
</script>

<Menu label={saved ? `Files: ${saved.name}` : 'Files'}>
  {#snippet trigger()}<FileCode /><span class="one-line">{saved?.name ?? 'Files'}</span><ChevronDown
    />{/snippet}
  {#each catalogue?.files ?? [] as name (name)}
    <Item icon={FileCode} text={name} onSelect={() => workspace.open({ do: 'read', name })} />
  {/each}
  {#if catalogue?.files.length}<DropdownMenu.Separator />{/if}
  <Item icon={FolderOpen} text="Open a file…" onSelect={bringIn} />
  {#if saved}
    <Item icon={Download} text="Save a copy…" onSelect={() => saveCopy(saved.name)} />
    <Item icon={Pencil} text="Rename…" onSelect={() => rename(saved.name)} />
    <Item icon={Trash} text="Delete…" onSelect={() => remove(saved.name)} />
  {/if}
</Menu>
<Menu label="New program">
  {#snippet trigger()}<FilePlus />New{/snippet}
  {#each LANGUAGE_NAMES as language (language)}
    <Item icon={FilePlus} text={LANGUAGES[language].title} onSelect={() => create(language)} />
  {/each}
</Menu>
<Menu label="Examples">
  {#snippet trigger()}<BookOpen />Examples{/snippet}
  {#each LANGUAGE_NAMES as language (language)}
    <DropdownMenu.Group>
      <DropdownMenu.GroupHeading class="caption">{LANGUAGES[language].title}</DropdownMenu.GroupHeading>
      {#each catalogue?.examples.filter((name) => languageOf(name) === language) ?? [] as name (name)}
        <Item icon={FileCode} text={name} onSelect={() => workspace.open({ do: 'example', name })} />
      {/each}
    </DropdownMenu.Group>
  {/each}
</Menu>

<style>
  span {
    max-width: 12rem;
  }
</style>
