<!-- A ship date that is not the day on which the goods are about to leave. -->
<script lang="ts">
  import { calendarDate, isEstimated, usDate } from '../../model/values/dates';
  import { counted } from '../../model/values/text';
  import { daysBetween } from '../../store/agenda';
  import { useEditor } from '../editor/editor.svelte';
  import { today } from '../shell/settings.svelte';
  import { awaitsSignature } from './readiness';

  const editor = useEditor();
  const shipment = $derived(editor.document);
  const day = $derived(calendarDate(shipment.shipped) ? shipment.shipped.slice(0, 10) : '');
  const isDateDoubtful = $derived(
    !editor.state.shipped &&
      !!day &&
      editor.mayEdit('shipped') &&
      !editor.needsDatesConfirmed &&
      (isEstimated(shipment.shipped) ? !awaitsSignature(editor) : day < today()),
  );
</script>

{#if isDateDoubtful}
  <p class="warning">
    {isEstimated(shipment.shipped)
      ? 'That date is an estimate.'
      : `That date, ${usDate(day)}, is ${counted(daysBetween(day, today()), 'day')} ago.`}
    <button class="lead" onclick={() => editor.set('shipped', '')}>It ships today</button>
  </p>
{/if}
