/** The ECO terms that the Gene Ontology's evidence codes stand for (ECO's gaf-eco-mapping.txt). */
const ECO_NUMBERS: Record<string, number[]> = {
  EXP: [269],
  IDA: [314],
  IPI: [353],
  IMP: [315],
  IGI: [316],
  IEP: [270],
  HTP: [6056],
  HDA: [7005],
  HMP: [7001],
  HGI: [7003],
  HEP: [7007],
  IBA: [318],
  IBD: [319],
  IKR: [320],
  IRD: [321],
  ISS: [250, 31],
  ISO: [266],
  ISA: [247],
  ISM: [255],
  IGC: [317, 354],
  RCA: [245],
  TAS: [304],
  NAS: [303],
  IC: [305],
  ND: [307],
  IEA: [501, 249, 256, 265, 363, 366, 7322, 7669],
};

const CODES = new Map(
  Object.entries(ECO_NUMBERS).flatMap(([code, numbers]) =>
    numbers.map((number) => [`ECO:${String(number).padStart(7, '0')}`, code]),
  ),
);

/** IDA for ECO:0000314. Any other cell stays as it is. */
export function evidenceCode(cell: string): string {
  return cell.length === 11 ? (CODES.get(cell) ?? cell) : cell;
}
