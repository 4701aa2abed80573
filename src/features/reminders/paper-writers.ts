// The message about a person's papers, on each channel. It names what he lacks at the moment that it leaves.
import DataLoader from 'dataloader';
import type { LinkMaker, TokenMaker } from '../../core/links/page-link.js';
import { papersTerms } from '../../core/links/renewal-terms.js';
import type { WhatsappLetter, Writer } from '../../core/outbox/letter.js';
import { fill, listWithin } from '../../core/outbox/templates.js';
import type { Services } from '../../core/services.js';
import { isLastDay, type NamedPaper, papersToName } from '../../core/standing/notice.js';
import { readAudiences } from '../../core/standing/read-audience.js';
import { findUserById } from '../../core/users/queries.js';
import { organizationOf } from '../../platform/config/config.js';

interface Notice {
  userId: number;
  name: string;
  email: string;
  named: NamedPaper[];
}

/** The records of the messages that are written together are read by one query. */
function writerOf<Result>(services: Services, write: (notice: Notice) => Result): Writer<Result> {
  const lacks = new DataLoader(
    async (ids: readonly number[]) => {
      const audiences = await readAudiences(services.db, services, [...new Set(ids)]);
      const byId = new Map(audiences.map((audience) => [audience.userId, papersToName(audience)]));
      return ids.map((id) => byId.get(id) ?? []);
    },
    { cache: false },
  );
  return async ({ user_id: userId, has_successor }, db) => {
    const named = has_successor ? [] : await lacks.load(userId);
    const stored = named.length > 0 && (await findUserById(db, userId));
    if (!stored) return null;
    return write({
      userId,
      name: stored.account.usuario_nombre,
      email: stored.account.usuario_correo,
      named,
    });
  };
}

const counted = ({ length }: NamedPaper[]): string => (length === 1 ? '1 papel' : `${length} papeles`);

function consequenceOf(one: NamedPaper, today: string): string {
  if (one.bars) return 'Sin este papel no puede conducir';
  if (isLastDay(one, today)) return 'Sin este papel no podrá conducir desde mañana';
  if (one.paper.bloquea) return 'Lo necesita para seguir conduciendo';
  return one.paper.exigido ? 'Se le pide para su trabajo' : 'Renuévelo si aún lo usa';
}

export const papersByMail = (services: Services, newLink: LinkMaker): Writer =>
  writerOf(services, ({ userId, name, email, named }) => {
    const today = services.calendar.today();
    const isUrgent = named.some((one) => isLastDay(one, today));
    return {
      to: email,
      name,
      subject: `${isUrgent ? 'Último día: tiene' : 'Tiene'} ${counted(named)} por entregar o renovar`,
      opening: 'Envíe desde el enlace lo que ya tenga. Puede volver después por lo demás.',
      sections: [
        {
          title: 'Sus papeles',
          people: named.map((one) => ({ name: one.cause.texto, note: consequenceOf(one, today) })),
        },
      ],
      link: { label: 'Enviar mis papeles', url: newLink({ ...papersTerms(userId), email }) },
      closing: 'No necesita contraseña. Un encargado revisará lo que envíe.',
    };
  });

export const papersByWhatsapp = (services: Services, newToken: TokenMaker): Writer<WhatsappLetter> =>
  writerOf(services, ({ userId, name, named }) => ({
    message: fill('papeles_pendientes', [
      name,
      organizationOf(services.config),
      counted(named),
      listWithin(
        'papeles_pendientes',
        named.map(({ cause }) => cause.texto),
      ),
    ]),
    button: () => newToken(papersTerms(userId)),
  }));
