import type { LeagueId } from '../../model/league.js';

/** The feed has no colours. These are accents close to each club's main colour, by its code. */
const COLORS: Partial<Record<LeagueId, string>> = {
  ahl: `ABB 00843d BAK 00205b BEL c8102e BRI 00539b CGY c8102e CHA e03a3e CHI 6f263d CLE 005695 CLT e03a3e COL 19398a
    CV e03c31 GR ce1126 HER 4f2c1d HFD 0038a8 HSK 8a8d8f IA 154734 LAV 001e62 LV f74902 MB 041e42 MIL 0e2b58
    ONT a2aaad PRO fcb514 RFD cf0a2c ROC de1b32 SD fc4c02 SJ 006d75 SPR 00529b SYR 00529c TEX 006847 TOR 00205b
    TUC 8c2633 UTC ce1126 WBS fcb514`,
  pwhl: 'BOS 154734 MIN 250e62 MTL 862633 NY 00b2a9 OTT a6192e SEA 0c5256 TOR 0067b9 VAN 0f4777',
  ohl: `BAR 002d62 BFD ffb81c BRAM 003e7e ER 041e42 FLNT 00205b GUE 98002e KGN fdb913 KIT 0054a6 LDN 00573f NB 4b5320
    NIAG c8102e OS c8102e OSH e31837 OTT d2232a PBO 6a1a41 SAG 002b5c SAR ffc425 SBY 00539b SOO ce1126 WSR 002856`,
  whl: `BDN fdb913 CGY c8102e EDM c8102e EVT 00573f KAM 003e7e KEL 007a87 LET c8102e MH f47920 MJ ce1126 PA 007a3d
    PEN 005eb8 PG c8102e POR cf0a2c RD 862633 REG 002d62 SAS 0046ad SC 00529b SEA 002d62 SPO c8102e TC 002d62
    VAN a6192e VIC 00539b WEN 0067b1`,
  qmjhl: `BAC c8102e BLB 54585a CAP fdb913 CHA b9975b CHI 6cace4 DRU c8102e GAT 54585a HAL 00573f MON c8102e NFL 6f263d
    QUE c8102e RIM 003e7e ROU c8102e SHA 002d62 SHE 002d56 SNB 005eb8 VDO 00573f VIC fdb913`,
};

const byCode = new Map(
  Object.entries(COLORS).flatMap(([league, list]) =>
    [...list.matchAll(/(\w+) (\w{6})/g)].map(([, code, color]) => [`${league} ${code}`, `#${color}`]),
  ),
);

export const colorOf = (league: LeagueId, abbrev: string): string | null => byCode.get(`${league} ${abbrev}`) ?? null;
