import type { FigureReport, Notice } from '../../batch/outcome.js';
import { rulesNamedBy } from '../summary.js';
import { describeLocation } from '../text.js';
import { detailsHtml, noticeHtml, type Card } from './card.js';
import { Shortlist } from './shortlist.js';

const MEGABYTE = 2 ** 20;
const [ROOM_FOR_CARDS, ROOM_FOR_DETAILS] = [6 * MEGABYTE, 12 * MEGABYTE];
/** What a card costs besides its location, which the page holds twice. */
const CARD_OVERHEAD = 130;
const LARGEST_PICTURED_FIGURE = 2 * MEGABYTE;
const MOST_NOTICES = 200;
/** Figures with the same findings take turns with others for the pictures, this many times. */
const TURNS = 8;
const [DECISION, REMARK, ROUTINE, QUIET] = [0, 1, 2, 3];

interface Entry {
  card: Card;
  urgency: number;
}

interface Candidate extends Entry {
  report: FigureReport;
}

/** What a run's figures leave for the page. It holds the same memory however long the run is. */
export class Collection {
  readonly notices = new Set<string>();
  readonly #cards = new Shortlist<Entry>(ROOM_FOR_CARDS);
  readonly #details = new Shortlist<Card>(ROOM_FOR_DETAILS, (card) => (card.details = ''));
  readonly #candidates: Shortlist<Candidate>;
  readonly #turnsTaken = new Map<string, number>();

  constructor(pictures: number) {
    this.#candidates = new Shortlist(pictures);
  }

  addFigure(report: FigureReport): void {
    const urgency = urgencyOf(report);
    const card = {
      status: report.status,
      location: describeLocation(report),
      rules: rulesNamedBy(report),
      details: detailsHtml(report),
    };
    if (urgency !== QUIET && report.figures) this.#offerForPictures({ card, urgency, report });
    this.#cards.add({ card, urgency }, urgency, 2 * card.location.length + CARD_OVERHEAD);
    this.#details.add(card, urgency, Buffer.byteLength(card.details) + 1);
  }

  addNotice(notice: Notice): void {
    if (this.notices.size > MOST_NOTICES) return;
    const isFull = this.notices.size === MOST_NOTICES;
    this.notices.add(isFull ? 'and more' : `${describeLocation(notice)}: ${notice.message}`);
  }

  /** The figures to picture, most urgent first. */
  get candidates(): Candidate[] {
    return this.#candidates.items;
  }

  /** Most urgent first, and among equals those with pictures, which are always listed in full. */
  cards(): Card[] {
    const { candidates } = this;
    for (const { card, report } of candidates) card.details ||= detailsHtml(report);
    const entries = [...candidates, ...this.#cards.items].sort((a, b) => a.urgency - b.urgency);
    return [...new Set(entries.map(({ card }) => card))];
  }

  #offerForPictures(candidate: Candidate): void {
    const { card, urgency, report } = candidate;
    const findings = `${card.status} ${report.reasons[0]?.rule ?? card.rules[0]} ${urgency}`;
    const turn = this.#turnsTaken.get(findings) ?? 0;
    const rank = urgency * TURNS + Math.min(turn, TURNS - 1);
    if (!this.#candidates.hasRoomFor(rank)) return;
    if (JSON.stringify(report.figures!.original).length > LARGEST_PICTURED_FIGURE) {
      card.details = noticeHtml('Cannot be pictured: the figure is over 2 MB.') + card.details;
      return;
    }
    this.#turnsTaken.set(findings, turn + 1);
    this.#candidates.add(candidate, rank, 1);
  }
}

function urgencyOf(report: FigureReport): number {
  const { status, accepted, warnings, heldBack, looks = [], verification } = report;
  if (status === 'changed' || status === 'failed') return accepted ? REMARK : DECISION;
  const isUnverified = verification?.outcome === 'not-verified';
  if (isUnverified || warnings.length + heldBack.length + looks.length > 0) return REMARK;
  return status === 'migrated' ? ROUTINE : QUIET;
}
