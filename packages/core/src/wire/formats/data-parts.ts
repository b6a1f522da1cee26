import { childOf, cloneJson, type Json } from '../../json';
import { textOf, type FormatContext } from './format';
import { applySpecPatch } from './spec-patch';

/** Follows one data part of a UI message: the first that `options.dataPart` names, or that lasts. */
export class DataParts {
  readonly #context: FormatContext;
  #key: string | undefined;
  #atStepStart: { key?: string; value?: Json } = {};
  /** Set by a part of this step that is not an update of one from an earlier step. */
  #isNewPart = false;

  constructor(context: FormatContext) {
    this.#context = context;
  }

  get hasPart(): boolean {
    return this.#key !== undefined;
  }

  read(type: string, part: Json): void {
    const { dataPart } = this.#context.options;
    const fits =
      dataPart === undefined
        ? !childOf(part, 'transient')
        : type === `data-${dataPart}` || type === dataPart;
    const data = childOf(part, 'data');
    const kind = type === 'data-spec' && textOf(data, 'type');
    // json-render's patches all build one value, whatever their ids.
    const key = kind ? type : `${type} ${textOf(part, 'id')}`;
    if (fits) this.#key ??= key;
    if (this.#key !== key || data === undefined) return;
    if (kind === 'patch') applySpecPatch(this.#context, childOf(data, 'patch') ?? null);
    else this.#context.mirror.set((kind && childOf(data, 'spec')) || data);
    if (!textOf(part, 'id') || kind) this.#isNewPart = true;
  }

  startStep(): void {
    this.#isNewPart = false;
    if (!this.hasPart) return;
    this.#atStepStart = { key: this.#key, value: cloneJson(this.#context.mirror.value) };
  }

  /** Takes back the parts since `startStep`. An update of an earlier part stays, as in the SDK. */
  retractStep(): void {
    const { mirror } = this.#context;
    const { key, value } = this.#atStepStart;
    if (this.#key !== key) mirror.reset();
    else if (this.#isNewPart && value !== undefined) mirror.set(value);
    this.#key = key;
  }
}
