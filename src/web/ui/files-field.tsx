import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { asBase64, withoutDataPrefix } from '../lib/files.js';
import { smallPhoto } from '../lib/photo.js';
import { Frame } from './fields.js';
import { fieldFailure, gatheredFiles, type Values } from './form-values.js';
import { Icon } from './icon.js';

const MOST_FILES = 4;
const MOST_BYTES = 5 * 1024 * 1024;
const TOO_HEAVY = 'Los archivos pesan más de 5 MB en total. Quite alguno, o envíe fotos en lugar del PDF';

/** Some phones give a file no type. */
const isPdf = ({ type, name }: File): boolean => type === 'application/pdf' || /\.pdf$/i.test(name);

const pictureOf = (file: File): Promise<string> =>
  smallPhoto(file).catch(() => {
    throw fieldFailure('archivos', `No se pudo abrir «${file.name}». Quítelo, y elija una foto o un PDF`);
  });

/** Throws if a file is neither a picture nor a PDF, or if they are too large. Pictures are measured after shrinking. */
async function check(files: File[]): Promise<void> {
  const sizes = await Promise.all(
    files.map(async (file) =>
      isPdf(file) ? file.size : withoutDataPrefix(await pictureOf(file)).length * 0.75,
    ),
  );
  if (sizes.reduce((sum, size) => sum + size, 0) > MOST_BYTES) throw fieldFailure('archivos', TOO_HEAVY);
}

/** Leaves `archivos` out when no file was chosen, so that the card keeps the files that it has. */
export async function readFiles(values: Values): Promise<{ archivos?: string[] }> {
  const files = values.files('archivos');
  if (files.length === 0) return {};
  await check(files);
  const encode = (file: File): Promise<string> =>
    isPdf(file) ? asBase64(file) : pictureOf(file).then(withoutDataPrefix);
  return { archivos: await Promise.all(files.map(encode)) };
}

interface Chosen {
  file: File;
  preview?: string;
}

interface Props {
  label?: string;
  hint?: string;
  /** How many files may be chosen. */
  most?: number;
}

/** Gathers pictures and PDFs over several choices, since a camera gives one side of a card at a time. */
export function FilesField({
  label = 'Fotos o PDF',
  most = MOST_FILES,
  hint = `Hasta ${most} archivos, de 5 MB en total.`,
}: Props): VNode {
  const input = useRef<HTMLInputElement>(null);
  const [{ chosen, problem }, setState] = useState<{ chosen: Chosen[]; problem?: string }>({ chosen: [] });
  const files = chosen.map(({ file }) => file);

  async function keep(wanted: File[]): Promise<void> {
    const [control, kept] = [input.current!, wanted.slice(0, most)];
    gatheredFiles.set(control, kept);
    setState({ chosen: kept.map((file) => chosen.find((old) => old.file === file) ?? { file }) });
    const previews = await Promise.all(
      kept.map(async (file) => (isPdf(file) ? undefined : smallPhoto(file).catch(() => undefined))),
    );
    const found = await check(kept).then(
      () => (wanted.length > most ? `El máximo es ${most}. Los demás archivos no se agregaron` : undefined),
      (failure: ReturnType<typeof fieldFailure>) => failure.details[0]?.message,
    );
    // Another choice may have come while these were shrunk.
    if (gatheredFiles.get(control) === kept)
      setState({ chosen: kept.map((file, at) => ({ file, preview: previews[at] })), problem: found });
  }
  function add({ currentTarget: control }: { currentTarget: HTMLInputElement }): void {
    void keep([...files, ...Array.from(control.files ?? [])]);
    // An input fires no event for the file that it already holds, so a removed file could not be chosen again.
    control.value = '';
  }
  function remove(file: File): void {
    void keep(files.filter((other) => other !== file));
    // Tells the form, which may be showing a problem with the files.
    input.current!.dispatchEvent(new Event('input', { bubbles: true }));
  }
  /** `capture` makes a phone open its camera directly, but only if the input accepts nothing but pictures. */
  function pick(camera: boolean): void {
    const control = input.current!;
    control.accept = camera ? 'image/*' : 'image/*,application/pdf';
    control.multiple = !camera && most > 1;
    if (camera) control.setAttribute('capture', 'environment');
    else control.removeAttribute('capture');
    control.click();
  }

  return (
    <Frame name="archivos" label={label} hint={hint} problem={problem} optional>
      {(control) => (
        <div class="photo-field">
          <input
            {...control}
            ref={input}
            type="file"
            accept="image/*,application/pdf"
            multiple={most > 1}
            tabIndex={-1}
            onChange={add}
          />
          {chosen.length > 0 && (
            <ul class="chosen-files">
              {chosen.map(({ file, preview }, at) => (
                <li>
                  {preview ? (
                    <img class="photo" src={preview} alt={`La foto ${at + 1} que se enviará`} />
                  ) : (
                    <span class="photo">{isPdf(file) && 'PDF'}</span>
                  )}
                  <span class="detail">{preview ? `Foto ${at + 1}` : file.name}</span>
                  <button
                    type="button"
                    class="quiet"
                    aria-label={`Quitar el archivo ${at + 1}`}
                    onClick={() => remove(file)}
                  >
                    Quitar
                  </button>
                </li>
              ))}
            </ul>
          )}
          {chosen.length < most && (
            <div class="actions">
              <button type="button" class="on-touch" onClick={() => pick(true)}>
                <Icon name="camera" /> {chosen.length > 0 ? 'Tomar otra foto' : 'Tomar foto'}
              </button>
              <button type="button" onClick={() => pick(false)}>
                {chosen.length > 0 ? 'Agregar archivo' : 'Elegir archivo'}
              </button>
            </div>
          )}
        </div>
      )}
    </Frame>
  );
}
