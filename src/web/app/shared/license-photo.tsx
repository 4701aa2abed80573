import type { VNode } from 'preact';
import { useContext, useRef } from 'preact/hooks';
import { api, call } from '../../lib/api.js';
import { asDataUrl } from '../../lib/files.js';
import { type Loading, useLoad } from '../../lib/load.js';
import { CloseContext, DialogButton } from '../../ui/dialog.js';
import { Loaded } from '../../ui/loaded.js';

/** As a data URL, since an `<img>` could not carry the token. A photo never changes, so it is fetched once. */
export function usePhoto(id: number | null): Loading<string | null> {
  const fetched = useRef<Record<number, string>>({}).current;
  const photo = useLoad(async () => {
    if (id === null) return null;
    const params = { path: { id } };
    return (fetched[id] ??= await asDataUrl(
      await call(api.GET('/api/photos/{id}', { params, parseAs: 'blob' })),
    ));
  }, String(id));
  return photo.busy ? { busy: true } : photo;
}

export function Photo({ id }: { id: number }): VNode {
  return (
    <Loaded from={usePhoto(id)}>
      {(url) => url && <img class="photo" src={url} alt="Foto de la licencia" />}
    </Loaded>
  );
}

export function PhotoButton({ id }: { id: number }): VNode {
  return (
    <DialogButton class="link" label="Ver foto" title="Foto de la licencia">
      <LargePhoto>
        <Photo id={id} />
      </LargePhoto>
    </DialogButton>
  );
}

/** Fills a dialog, which grows for it. */
export function LargePhoto({ children }: { children: VNode }): VNode {
  const close = useContext(CloseContext);
  return (
    <div class="large-photo stack">
      {children}
      <div class="buttons">
        <button type="button" onClick={() => close?.()}>
          Cerrar
        </button>
      </div>
    </div>
  );
}
