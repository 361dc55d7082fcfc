<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import { captionAt, fieldAt, pathInSameRow, valueAt, withValue } from '../../model/document/paths';
  import type { ContractDocument } from '../../model/document/record';
  import type { Field, Reading } from '../../model/fields/field';
  import { isMultiline, readValue } from '../../model/fields/read';
  import { withSourceApart, worstFirst } from '../../model/finding';
  import { withoutDependents } from '../../model/library/dependent-values';
  import { withFinalComment } from '../../model/library/ordered-quantities';
  import { trackingKind, withTrackingKinds } from '../../model/shipping/tracking';
  import { afterClick } from '../parts/waiting';
  import ValueInput from '../parts/ValueInput.svelte';
  import { today } from '../shell/settings.svelte';
  import { useEditor } from './editor.svelte';
  import { elementId } from './field-navigation';
  import { tellReplaced } from './contract-filling';

  interface Props extends Pick<
    ComponentProps<typeof ValueInput>,
    'bare' | 'label' | 'placeholder' | 'suggestions'
  > {
    path: string;
    /** Fills in what follows from the value. Each keystroke starts afresh, so a passing match leaves nothing behind. */
    complete?: (document: ContractDocument, before: string) => ContractDocument;
    /** After the clerk has finished with a changed value. */
    oncommit?: (value: string, before: string) => void;
    /** Says what the change did to the rest, given the document before it. */
    tell?: (start: ContractDocument) => void;
    /** The value that a blank field stands for, and shows. */
    blankAs?: string;
    caption?: string;
  }
  const { path, complete, oncommit, tell, blankAs = '', caption, ...looks }: Props = $props();

  const editor = useEditor();
  const field = $derived(fieldAt(path) as Field);
  const value = $derived(editor.text(path));

  /** The document before the clerk began on this field, and as the last keystroke left it. */
  let edit: { path: string; before: string; start: ContractDocument; latest: ContractDocument } | undefined;

  /** The clerk has cleared the field, so `blankAs` is not shown while they type another value. */
  let isEmptied = $state(false);

  function change(to: string, also: Reading['also'] = {}): void {
    isEmptied = !to;
    if (to === value && !edit && !Object.keys(also).length) return;
    const { before, start } =
      edit?.path === path && edit.latest === editor.document
        ? edit
        : { before: value, start: editor.document };
    const changed = Object.entries(also).reduce(
      (document, [key, text]) => withValue(document, pathInSameRow(path, key), text),
      withoutDependents(withValue(start, path, to), path, before),
    );
    if (!edit && !findings.length) editor.typingAt = path;
    edit = { path, before, start, latest: followed(start, complete?.(changed, before) ?? changed) };
    editor.replace(edit.latest, path);
  }

  function followed(start: ContractDocument, changed: ContractDocument): ContractDocument {
    if (changed.mode !== start.mode) return withTrackingKinds(changed, trackingKind(start));
    if (/^final(Shipment|Invoice)$/.test(path)) return withFinalComment(changed);
    return /^lines\.\d+\.(quantity|ordered|clin|advice)$/.test(path)
      ? editor.related.withFinalFollowed(start, changed)
      : changed;
  }

  function commit(): void {
    const left = path;
    isEmptied = false;
    afterClick(() => {
      if (editor.typingAt === left) editor.typingAt = '';
      // An address counts as visited only when the cursor leaves all its fields, since a paste may yet fill them.
      // Switching to another window does not count as leaving.
      const [party] = /^parties\.\w+\./.exec(left) ?? [];
      const now = document.activeElement?.id ?? '';
      if (party ? now.startsWith(elementId(party)) : now === elementId(left)) return;
      editor.visited.add(left);
      if (party) editor.visited.add(`${party}code`);
    });
    // Something else, such as a contract's terms, may have been filled in since the last keystroke.
    if (edit?.path === path && valueAt(edit.latest, path) === value && value !== edit.before) {
      if (edit.latest === editor.document)
        (tell ?? ((start) => tellReplaced(editor, path, start)))(edit.start);
      oncommit?.(value, edit.before);
    }
    edit = undefined;
    editor.history.endStep();
  }

  /** Beside its own field, a message need not name it or its source. */
  function shortened(message: string): string {
    const rest = message.replace(captionAt(editor.document, path), '');
    if (rest === ' is missing.') return 'Missing';
    return withSourceApart(rest.startsWith(': ') ? rest.charAt(2).toUpperCase() + rest.slice(3) : message)
      .text;
  }

  const isHalfTyped = $derived(editor.typingAt === path && !!readValue(value, field, today()).problem);
  const findings = $derived(
    worstFirst(isHalfTyped ? [] : editor.findingsAt(path))
      .filter(({ severity }) => severity !== 'notice' || editor.wanted === path)
      .map(({ severity, message }) => ({ severity, message: shortened(message) })),
  );
  const isWide = $derived(
    path === 'form' || path === 'transferType' || (field.kind === 'text' && (field.length ?? 99) > 35),
  );
</script>

<ValueInput
  {...looks}
  id={editor.idPrefix + elementId(path)}
  field={caption ? { ...field, caption } : field}
  value={value || (isEmptied ? '' : blankAs)}
  isReadOnly={!editor.mayEdit(path)}
  {findings}
  isRequired={path === 'form'}
  isOnWhenBlank={field.whenBlank?.(editor.document)}
  size={isMultiline(field) && !path.startsWith('parties') ? 'full' : isWide ? 'wide' : undefined}
  onvalue={change}
  onleave={commit}
/>
