<script lang="ts">
  import { ROLES, ROLE_NAMES, type RoleName } from '../../model/fields/party';
  import { isRequest } from '../../model/fields/field';
  import { REQUEST_SCREENS } from '../../model/requests/screens';
  import { isBlankParty } from '../../model/shipping/shipment';
  import Icon from '../parts/Icon.svelte';
  import { useEditor } from './editor.svelte';
  import NextTab from './NextTab.svelte';
  import PartyCard from './PartyCard.svelte';
  import { goToField } from './field-navigation';
  import { isCommon, isUsed } from './visibility';

  const editor = useEditor();

  const screen = $derived(isRequest(editor.form) ? REQUEST_SCREENS[editor.form] : undefined);
  const isOffered = (role: RoleName): boolean =>
    screen?.rareRoles.includes(role) ?? isUsed(ROLES[role], editor.form);
  // At destination, the ship-to inspects.
  const isEveryday = (role: RoleName): boolean =>
    isCommon(ROLES[role], editor.form) && (role !== 'inspection' || editor.document.inspectionPoint !== 'D');
  const isNeeded = (role: RoleName): boolean =>
    (screen?.roles.includes(role) ?? isEveryday(role)) ||
    !isBlankParty(editor.document.parties[role]) ||
    editor.wanted.startsWith(`parties.${role}.`) ||
    editor.findingsWithin(`parties.${role}`).length > 0;

  // Once shown, a party stays while the tab is open, even if it is emptied.
  let shown = $state.raw<RoleName[]>([]);
  $effect.pre(() => {
    const added = ROLE_NAMES.filter((role) => isNeeded(role) && !shown.includes(role));
    if (added.length) shown = [...shown, ...added];
  });
</script>

{#each shown as role (role)}<PartyCard {role} />{/each}
<div class="row">
  {#each ROLE_NAMES.filter((role) => !shown.includes(role) && isOffered(role)) as role (role)}
    <button class="quiet" onclick={() => goToField(editor, `parties.${role}.code`)}>
      <Icon name="add" />{ROLES[role].caption}
    </button>
  {/each}
</div>
<NextTab after="parties" />
