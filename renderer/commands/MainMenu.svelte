<!-- @component The command list, as a menu of menus. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import MenuIcon from '@lucide/svelte/icons/menu';
  import { DropdownMenu } from 'bits-ui';
  import { MENUS, shortcutOf, type MenuCommand } from '../../core/view/commands.ts';
  import Menu from '../controls/Menu.svelte';
  import Submenu from '../controls/Submenu.svelte';
  import { isMac } from '../input/key-codes.ts';
  import { useCommands } from './commands.svelte.ts';

  const commands = useCommands();
</script>

{#snippet words(command: MenuCommand)}
  {@const shortcut = shortcutOf(command, isMac(navigator.platform))}
  <span>{command.label}</span>
  {#if shortcut}<kbd>{shortcut}</kbd>{/if}
{/snippet}

{#snippet item(command: MenuCommand)}
  {@const { id } = command}
  {#if command.toggle}
    <DropdownMenu.CheckboxItem bind:checked={() => commands.isOn(id), () => void commands.run(id)}>
      <Check />{@render words(command)}
    </DropdownMenu.CheckboxItem>
  {:else}
    <DropdownMenu.Item disabled={!commands.isPossible(id)} onSelect={() => commands.run(id)}>
      <i class="lucide"></i>{@render words(command)}
    </DropdownMenu.Item>
  {/if}
{/snippet}

<Menu label="Menu" look="icon">
  {#snippet trigger()}<MenuIcon />{/snippet}
  {#each MENUS as { label, groups } (label)}
    <Submenu {label}>
      {#each groups as { choice, commands: members }, index (index)}
        {#if index > 0}<DropdownMenu.Separator />{/if}
        {#if choice}
          <DropdownMenu.RadioGroup
            aria-label={choice}
            value={members.find(({ id }) => commands.isOn(id))?.id}
          >
            {#each members as command (command.id)}
              <DropdownMenu.RadioItem value={command.id} onSelect={() => commands.run(command.id)}>
                <Check />{@render words(command)}
              </DropdownMenu.RadioItem>
            {/each}
          </DropdownMenu.RadioGroup>
        {:else}
          {#each members as command (command.id)}{@render item(command)}{/each}
        {/if}
      {/each}
    </Submenu>
  {/each}
</Menu>

<style>
  span {
    flex: 1;
  }

  kbd {
    margin-left: 1.5em;
    color: var(--text-soft);
    font-family: inherit;
    font-size: 0.85em;
  }
</style>
