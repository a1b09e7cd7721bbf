/** Id, abbreviation, franchise, first season, place, nickname, colour, division, French preposition and place, aliases. */
type PresentRow = [number, string, number, number, string, string, string, Division, string, string[]];

/** Id, abbreviation, franchise, first and last season, place, nickname, colour, aliases. */
type FormerRow = [number, string, number, number, number, string, string, string, string[]];

export const CONFERENCES = { Atlantic: 'Eastern', Metropolitan: 'Eastern', Central: 'Western', Pacific: 'Western' };
/** The first season with the divisions below. */
export const DIVISIONS_SINCE = 2021;
type Division = keyof typeof CONFERENCES;

// prettier-ignore
export const PRESENT: readonly PresentRow[] = [
  [24, 'ANA', 32, 1993, 'Anaheim', 'Ducks', '#fc4c02', 'Pacific', "d'Anaheim", ['Mighty Ducks', 'Mighty Ducks of Anaheim', 'ANH']],
  [6, 'BOS', 6, 1924, 'Boston', 'Bruins', '#ffb81c', 'Atlantic', 'de Boston', ["B's"]],
  [7, 'BUF', 19, 1970, 'Buffalo', 'Sabres', '#003087', 'Atlantic', 'de Buffalo', []],
  [20, 'CGY', 21, 1980, 'Calgary', 'Flames', '#c8102e', 'Pacific', 'de Calgary', ['CAL']],
  [12, 'CAR', 26, 1997, 'Carolina', 'Hurricanes', '#c8102e', 'Metropolitan', 'de la Caroline', ['Canes']],
  [16, 'CHI', 11, 1926, 'Chicago', 'Blackhawks', '#cf0a2c', 'Central', 'de Chicago', ['Hawks']],
  [21, 'COL', 27, 1995, 'Colorado', 'Avalanche', '#6f263d', 'Central', 'du Colorado', ['Avs']],
  [29, 'CBJ', 36, 2000, 'Columbus', 'Blue Jackets', '#002654', 'Metropolitan', 'de Columbus', ['Jackets', 'CLB']],
  [25, 'DAL', 15, 1993, 'Dallas', 'Stars', '#006847', 'Central', 'de Dallas', []],
  [17, 'DET', 12, 1932, 'Detroit', 'Red Wings', '#ce1126', 'Atlantic', 'de Detroit', ['Wings']],
  [22, 'EDM', 25, 1979, 'Edmonton', 'Oilers', '#ff4c00', 'Pacific', "d'Edmonton", ['Oil']],
  [13, 'FLA', 33, 1993, 'Florida', 'Panthers', '#c8102e', 'Atlantic', 'de la Floride', ['Cats', 'FLO']],
  [26, 'LAK', 14, 1967, 'Los Angeles', 'Kings', '#6d7479', 'Pacific', 'de Los Angeles', ['L.A', 'LA Kings']],
  [30, 'MIN', 37, 2000, 'Minnesota', 'Wild', '#154734', 'Central', 'du Minnesota', []],
  [8, 'MTL', 1, 1917, 'Montréal', 'Canadiens', '#af1e2d', 'Atlantic', 'de Montréal', ['Habs', 'Canadien', 'Tricolore', 'CH', 'MON']],
  [18, 'NSH', 34, 1998, 'Nashville', 'Predators', '#ffb81c', 'Central', 'de Nashville', ['Preds', 'NAS']],
  [1, 'NJD', 23, 1982, 'New Jersey', 'Devils', '#ce1126', 'Metropolitan', 'du New Jersey', ['N.J', 'NJ Devils', 'Devs']],
  [2, 'NYI', 22, 1972, 'New York', 'Islanders', '#00539b', 'Metropolitan', 'de New York', ['Isles', 'NY Islanders']],
  [3, 'NYR', 10, 1926, 'New York', 'Rangers', '#0038a8', 'Metropolitan', 'de New York', ['Blueshirts', 'NY Rangers']],
  [9, 'OTT', 30, 1992, 'Ottawa', 'Senators', '#c8102e', 'Atlantic', "d'Ottawa", ['Sens']],
  [4, 'PHI', 16, 1967, 'Philadelphia', 'Flyers', '#f74902', 'Metropolitan', 'de Philadelphie', ['Philly']],
  [5, 'PIT', 17, 1967, 'Pittsburgh', 'Penguins', '#fcb514', 'Metropolitan', 'de Pittsburgh', ['Pens']],
  [28, 'SJS', 29, 1991, 'San Jose', 'Sharks', '#006d75', 'Pacific', 'de San Jose', ['S.J']],
  [55, 'SEA', 39, 2021, 'Seattle', 'Kraken', '#355464', 'Pacific', 'de Seattle', []],
  [19, 'STL', 18, 1967, 'St. Louis', 'Blues', '#002f87', 'Central', 'de St. Louis', ['Saint Louis', 'Saint Louis Blues']],
  [14, 'TBL', 31, 1992, 'Tampa Bay', 'Lightning', '#002868', 'Atlantic', 'de Tampa Bay', ['T.B', 'Tampa', 'Bolts']],
  [10, 'TOR', 5, 1927, 'Toronto', 'Maple Leafs', '#00205b', 'Atlantic', 'de Toronto', ['Leafs', 'Buds']],
  [68, 'UTA', 40, 2025, 'Utah', 'Mammoth', '#6cace4', 'Central', "de l'Utah", []],
  [23, 'VAN', 20, 1970, 'Vancouver', 'Canucks', '#00843d', 'Pacific', 'de Vancouver', ['Nucks']],
  [54, 'VGK', 38, 2017, 'Vegas', 'Golden Knights', '#b4975a', 'Pacific', 'de Vegas', ['Knights', 'Las Vegas', 'VEG']],
  [15, 'WSH', 24, 1974, 'Washington', 'Capitals', '#c8102e', 'Metropolitan', 'de Washington', ['Caps', 'WAS']],
  [52, 'WPG', 35, 2011, 'Winnipeg', 'Jets', '#004c97', 'Central', 'de Winnipeg', []],
];

// prettier-ignore
export const FORMER: readonly FormerRow[] = [
  [59, 'UTA', 40, 2024, 2024, 'Utah', 'Utah Hockey Club', '#6cace4', ['Utah HC', 'UHC', 'Hockey Club']],
  [53, 'ARI', 28, 2014, 2023, 'Arizona', 'Coyotes', '#8c2633', ['Yotes', 'ARZ']],
  [27, 'PHX', 28, 1996, 2013, 'Phoenix', 'Coyotes', '#8c2633', []],
  [11, 'ATL', 35, 1999, 2010, 'Atlanta', 'Thrashers', '#5c88da', []],
  [34, 'HFD', 26, 1979, 1996, 'Hartford', 'Whalers', '#046a38', ['HAR']],
  [33, 'WIN', 28, 1979, 1995, 'Winnipeg', 'Jets', '#003087', ['Winnipeg Jets (1979)', 'Original Jets']],
  [32, 'QUE', 27, 1979, 1994, 'Quebec', 'Nordiques', '#005eb8', ['Nords']],
  [31, 'MNS', 15, 1967, 1992, 'Minnesota', 'North Stars', '#009639', []],
  [35, 'CLR', 23, 1976, 1981, 'Colorado', 'Rockies', '#001871', []],
  [47, 'AFM', 21, 1972, 1979, 'Atlanta', 'Flames', '#c8102e', []],
  [49, 'CLE', 13, 1976, 1977, 'Cleveland', 'Barons', '#c8102e', []],
  [48, 'KCS', 23, 1974, 1975, 'Kansas City', 'Scouts', '#003087', []],
  [56, 'CGS', 13, 1970, 1975, 'California', 'Golden Seals', '#00965e', []],
  [46, 'OAK', 13, 1967, 1969, 'Oakland', 'Seals', '#007a33', []],
  [51, 'BRK', 8, 1941, 1941, 'Brooklyn', 'Americans', '#c8102e', []],
  [44, 'NYA', 8, 1925, 1940, 'New York', 'Americans', '#012169', []],
  [43, 'MMR', 7, 1924, 1937, 'Montreal', 'Maroons', '#782f40', []],
  [45, 'SLE', 3, 1934, 1934, 'St. Louis', 'Eagles', '#c8102e', []],
  [36, 'SEN', 3, 1917, 1933, 'Ottawa', 'Senators', '#c8102e', ['Ottawa Senators (1917)']],
  [50, 'DFL', 12, 1930, 1931, 'Detroit', 'Falcons', '#c8102e', []],
  [39, 'QUA', 9, 1930, 1930, 'Philadelphia', 'Quakers', '#fa4616', []],
  [40, 'DCG', 12, 1926, 1929, 'Detroit', 'Cougars', '#c8102e', []],
  [38, 'PIR', 9, 1925, 1929, 'Pittsburgh', 'Pirates', '#ffb81c', []],
  [58, 'TSP', 5, 1919, 1926, 'Toronto', 'St. Patricks', '#046a38', ['St. Pats']],
  [37, 'HAM', 4, 1920, 1924, 'Hamilton', 'Tigers', '#ffb81c', []],
  [42, 'QBD', 4, 1919, 1919, 'Quebec', 'Bulldogs', '#003087', []],
  [57, 'TAN', 5, 1917, 1918, 'Toronto', 'Arenas', '#00205b', []],
  [41, 'MWN', 2, 1917, 1917, 'Montreal', 'Wanderers', '#c8102e', []],
];

/** French names, by club id, that do not follow from the nickname and the preposition. */
export const FRENCH = new Map<number, { name?: string; place?: string; nickname?: string }>([
  [4, { place: 'Philadelphie' }],
  [9, { name: "Sénateurs d'Ottawa", nickname: 'Sénateurs' }],
  [12, { place: 'Caroline' }],
  [13, { place: 'Floride' }],
  [32, { name: 'Nordiques de Québec', place: 'Québec' }],
  [53, { name: "Coyotes de l'Arizona" }],
  [59, { name: "Club de hockey de l'Utah", nickname: "Club de hockey de l'Utah" }],
]);
