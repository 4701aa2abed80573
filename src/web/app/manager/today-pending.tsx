import type { VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { useToday } from '../../lib/context.js';
import { daysBetween } from '../../lib/days.js';
import { count } from '../../lib/format.js';

function distance(days: number): string {
  if (days < 0) return days === -1 ? 'ayer' : `hace\u00a0${count(-days)}\u00a0días`;
  return ['hoy', 'mañana'][days] ?? `en\u00a0${count(days)}\u00a0días`;
}

/** Lists what bars a person from driving, his warnings, and his claims that await review. */
export function Pending({ person }: { person: Schemas['WorkPerson'] }): VNode {
  const today = useToday();
  return (
    <>
      {[...person.impedimentos, ...person.advertencias].map(
        ({ causa, texto, fecha, papel_tipo: kind }, at) => (
          <p key={texto}>
            <b class={at < person.impedimentos.length || causa === 'vencido' ? 'bad' : 'warn'}>{texto}</b>
            <span class="muted">
              {(causa === 'vencido' || causa === 'por_vencer') &&
                fecha &&
                ` (${distance(daysBetween(today, fecha))})`}
              {kind !== null && person.papeles_sin_aviso.includes(kind) && ' · No se le anuncia'}
            </span>
          </p>
        ),
      )}
      {person.por_revisar.map((review, at) => (
        <p key={at}>{review}.</p>
      ))}
    </>
  );
}
