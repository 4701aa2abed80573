// The files of a license or a paper. `name` says what they are of, as in "Foto de la licencia" or "PDF de DPI".
import type { ComponentChildren, VNode } from 'preact';
import { useContext, useEffect, useRef, useState } from 'preact/hooks';
import { api, call, Failure, type Schemas } from '../../lib/api.js';
import { asDataUrl, saveFile } from '../../lib/files.js';
import { type Loading, useLoad } from '../../lib/load.js';
import { CloseContext, DialogButton } from '../../ui/dialog.js';
import { Icon } from '../../ui/icon.js';
import { Loaded } from '../../ui/loaded.js';

type Stored = Schemas['StoredFile'];
type Props = { files: Stored[] | undefined; name: string };
export type Fetched = { id: number } & ({ picture: string } | { pdf: Blob });

const isPdf = (file: Stored): boolean => file.formato === 'pdf';

/** An `<img>` or a frame cannot send the token, so the file is fetched. A picture that cannot be drawn is a failure. */
async function fetchFile(file: Stored): Promise<Fetched> {
  const id = file.foto_id;
  try {
    const content = await call(api.GET('/api/photos/{id}', { params: { path: { id } }, parseAs: 'blob' }));
    // The blob's URL will have our origin. Forcing its type keeps a browser from running it as a page.
    if (isPdf(file)) return { id, pdf: new Blob([content], { type: 'application/pdf' }) };
    const src = await asDataUrl(content);
    await new Promise((onload, onerror) => Object.assign(new Image(), { onload, onerror, src }));
    return { id, picture: src };
  } catch {
    throw new Failure(`No se pudo cargar ${isPdf(file) ? 'el PDF' : 'la foto'}`);
  }
}

/** `data` is undefined until every file has arrived. A file never changes, so each is fetched once. */
export function useFiles(files: Stored[] = []): Loading<Fetched[]> {
  const fetched = useRef<Record<number, Fetched>>({}).current;
  const all = useLoad(
    () => Promise.all(files.map(async (file) => (fetched[file.foto_id] ??= await fetchFile(file)))),
    files.map(({ foto_id }) => foto_id).join(),
  );
  if (files.length === 0) return { data: [], busy: false };
  return all.busy ? { busy: true } : all;
}

function Pdf({ pdf, title }: { pdf: Blob; title: string }): VNode {
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    // A phone's browser may have no viewer, and would leave the frame blank or download the file unasked.
    if (!navigator.pdfViewerEnabled) return undefined;
    const made = URL.createObjectURL(pdf);
    setUrl(made);
    return () => URL.revokeObjectURL(made);
  }, [pdf]);
  return (
    <div class="pdf">
      {url && <iframe src={`${url}#navpanes=0&view=FitH`} title={title} />}
      <button type="button" onClick={() => saveFile(`${title}.pdf`, pdf)}>
        <Icon name="download" /> Descargar el PDF
      </button>
    </div>
  );
}

/** Fills a large dialog. */
function Enlarged({ children }: { children: ComponentChildren }): VNode {
  const close = useContext(CloseContext);
  return (
    <div class="stack">
      {children}
      <div class="buttons">
        <button type="button" onClick={() => close?.()}>
          Cerrar
        </button>
      </div>
    </div>
  );
}

/** Draws files that the caller loads, for a screen that must know whether they have arrived. */
export function LoadedFiles({ from, name }: { from: Loading<Fetched[]>; name: string }): VNode | null {
  const inDialog = useContext(CloseContext) !== null;
  function draw(file: Fetched, index: number, all: Fetched[]): VNode {
    const which = all.length > 1 ? ` (${index + 1} de ${all.length})` : '';
    if ('pdf' in file) return <Pdf key={file.id} pdf={file.pdf} title={`PDF de ${name}${which}`} />;
    const title = `Foto de ${name}${which}`;
    const picture = <img key={file.id} class="photo" src={file.picture} alt={title} />;
    if (inDialog) return picture;
    return (
      <DialogButton key={file.id} class="enlarge" label={picture} title={title} large>
        <Enlarged>{picture}</Enlarged>
      </DialogButton>
    );
  }
  if (from.data?.length === 0) return null;
  return (
    <div class="card-files">
      <Loaded from={from}>{(files) => files.map(draw)}</Loaded>
    </div>
  );
}

export function CardFiles({ files, name }: Props): VNode {
  return <LoadedFiles from={useFiles(files)} name={name} />;
}

/** Fetches nothing until it is pressed. */
export function FilesButton({ files = [], name }: Props): VNode | null {
  if (files.length === 0) return null;
  const [one, many] = files.some(isPdf) ? ['PDF', 'Archivos'] : ['Foto', 'Fotos'];
  const what = files.length > 1 ? many : one;
  const label = `Ver ${what === 'PDF' ? what : what.toLowerCase()}`;
  return (
    <DialogButton class="link" label={label} title={`${what} de ${name}`} large>
      <Enlarged>
        <CardFiles files={files} name={name} />
      </Enlarged>
    </DialogButton>
  );
}
