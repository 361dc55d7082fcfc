<script lang="ts">
  import { CONTRACT_FIELDS } from '../../model/fields/contract';
  import { contractKey, withOrderedLine, withTerms } from '../../model/library/contracts';
  import { listContracts } from '../../store/library';
  import { live } from '../parts/live.svelte';
  import { useEditor } from './editor.svelte';
  import FieldGroup from './FieldGroup.svelte';
  import { nextNumberFor } from './numbering';
  import { suggested } from './suggestions';

  const editor = useEditor();
  const { knowledge } = editor;
  const contracts = live(listContracts);
  const terms = $derived((contracts.current ?? []).map((contract) => contract.terms));
  /** The number that was filled in for the contract alone gives way once the order is typed. */
  let proposed: string | undefined;

  async function fillFromContract(): Promise<void> {
    await knowledge.loadContract(contractKey(editor.shipment));
    const { contract, siblings } = knowledge;
    let shipment = editor.shipment;
    if (contract)
      shipment = {
        ...withTerms(shipment, contract.terms),
        lines: shipment.lines.map((line) => withOrderedLine(line, contract)),
      };
    if (!shipment.shipmentNumber || shipment.shipmentNumber === proposed) {
      proposed = nextNumberFor(shipment, siblings);
      shipment = { ...shipment, shipmentNumber: proposed ?? '' };
    }
    editor.show(shipment);
  }

  const inputs = $derived({
    contract: {
      oncommit: fillFromContract,
      suggestions: suggested(terms, editor.shipment.contract, ({ contract }) => [contract, '']),
    },
    order: {
      oncommit: fillFromContract,
      suggestions: suggested(
        terms.filter(({ contract }) => contract === editor.shipment.contract),
        editor.shipment.order,
        ({ order }) => [order, ''],
      ),
    },
  });
</script>

<FieldGroup title="Contract" fields={CONTRACT_FIELDS} {inputs} />
