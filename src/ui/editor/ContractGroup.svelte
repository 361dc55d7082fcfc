<script lang="ts">
  import { M12_FORMS, type Fields } from '../../model/fields/field';
  import { listContracts } from '../../store/library/contracts';
  import { live } from '../parts/live-query.svelte';
  import { fillFromContract } from './contract-filling';
  import { useEditor } from './editor.svelte';
  import FieldGroup from './FieldGroup.svelte';
  import { proposedNumbers } from './numbering';
  import { suggested } from './suggestions';

  const { fields }: { fields: Fields } = $props();

  const editor = useEditor();
  const contracts = live(listContracts);
  const terms = $derived((contracts.current ?? []).map((contract) => contract.terms));
  const filling = (key: 'contract' | 'order') => (_: string, before: string) =>
    fillFromContract(editor, key, before);

  /** After a change of form, fills in from the contract again: the lines and the number depend on the form. */
  const refill = (): unknown =>
    (editor.related.filling || proposedNumbers.get(editor.id)) &&
    fillFromContract(editor, 'contract', editor.document.contract);

  const inputs = $derived({
    form: { suggestions: M12_FORMS, oncommit: refill },
    contract: {
      oncommit: filling('contract'),
      suggestions: suggested(terms, editor.document.contract, ({ contract }) => [contract, '']),
    },
    order: {
      oncommit: filling('order'),
      suggestions: suggested(
        terms.filter(({ contract }) => contract === editor.document.contract),
        editor.document.order,
        ({ order }) => [order, ''],
      ),
    },
  });
</script>

<FieldGroup title="Contract" {fields} {inputs} />
