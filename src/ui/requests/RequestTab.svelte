<script lang="ts">
  import { HEADER_FIELDS } from '../../model/document/record';
  import { REQUEST_FORMS, isFinancing, type RequestForm } from '../../model/fields/field';
  import { REQUEST_SCREENS } from '../../model/requests/screens';
  import Attachments from '../editor/Attachments.svelte';
  import CompanyCard from '../editor/CompanyCard.svelte';
  import ContractGroup from '../editor/ContractGroup.svelte';
  import { useEditor } from '../editor/editor.svelte';
  import FieldGroup from '../editor/FieldGroup.svelte';
  import NextTab from '../editor/NextTab.svelte';
  import RowList from '../editor/RowList.svelte';
  import { paySystemInput } from '../editor/suggestions';
  import UnknownEntries from '../editor/UnknownEntries.svelte';
  import { chosenFields } from '../editor/visibility';

  const editor = useEditor();
  const form = $derived(editor.form as RequestForm);
</script>

<p class="muted">
  <strong>{REQUEST_FORMS[form]}.</strong>
  It goes into WAWF {isFinancing(form) ? 'as an SFTP file, or by' : 'by'} its copy sheet.
</p>
<UnknownEntries path="unknown" />
<CompanyCard />
{#each REQUEST_SCREENS[form].cards as { title, common, rare, lists = { } } (title)}
  {@const fields = chosenFields(HEADER_FIELDS, common, rare)}
  {#if title === 'Contract'}
    <ContractGroup {fields} />
  {:else}
    <FieldGroup
      {title}
      {fields}
      inputs={{
        paySystem: paySystemInput(editor.document),
        requestNumber: { placeholder: isFinancing(form) ? editor.document.invoiceNumber : '' },
      }}
    >
      {#snippet children(isOpen)}
        {#each Object.entries(lists) as [path, noun] (path)}
          <RowList
            {path}
            {noun}
            isOffered={path === 'fmsShares' ? editor.document.isFms === 'Y' : isOpen || !rare}
          />
        {/each}
        {#if title === 'WAWF'}<Attachments />{/if}
      {/snippet}
    </FieldGroup>
  {/if}
{/each}
<NextTab after="contract" />
