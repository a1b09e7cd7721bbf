// Every place, club and player of the sample league is put together from these words.
const words = (text: string): string[] => text.trim().split(/\s+/);

/** The first half of a place's name. Its capitals begin the club's abbreviation. */
export const PLACE_STARTS = words(`
  AmBer BrindLe CinDer DuSk EmBer FaLlow GliMmer HeaTher InKle JuNiper KeStrel LanTern MiSt NeTtle OcHre PeWter
  QuiLl RuSset SoRrel ThiMble UmBer VeLlum WiCker YaRrow ZePhyr AnVil BoBbin CoBalt DaPple FlinT GaBle TinDer`);

/** Each has its own initial, which ends the abbreviation. */
export const PLACE_ENDS = words('mere haven fjord vale gate wick');

export const NICKNAMES = words(`
  Lamplighters Ferrymen Kingfishers Tinsmiths Snowcats Glassblowers Narwhals Woodcutters Herons Icebreakers Lynxes
  Prospectors Puffins Signalmen Muskoxen Cartographers Ptarmigans Bellringers Martens Stokers Loons Surveyors
  Walruses Millwrights Ospreys Coopers Caribou Drovers Ermines Skippers Magpies Weavers`);

export const COLORS = words(`
  #b3541e #1f5fa8 #0f7b6c #6b3fa0 #b0263c #3d6b21 #27408b #8a5a00 #00708f #9c2a70 #4a5568 #c2410c #166534 #5b21b6
  #9f1239 #0e5a8a #7c4a21 #2f6f5e #86198f #a13d2d #3b4cca #5f6b12 #155e75`);

export const CONFERENCES = ['Sunrise', 'Sunset'];
export const DIVISIONS = ['Harbour', 'Lakes', 'Prairie', 'Summit'];
export const NETWORKS = ['Sample TV', 'Rinkside', 'Puck One'];

export const MEN = words(`
  Anders Basile Callum Dario Émile Fintan Gustav Hollis Ilya Jonas Kasper Lucien Matteo Nils Oskar Pavel Quentin Rafe
  Soren Tobias Ulric Viggo Wendell Xavier Yannick Zeke Arlo Benoît Corin Desmond Eero Florian`);

export const WOMEN = words(`
  Annika Bronwen Céleste Dagny Elodie Freya Greta Hattie Ingrid Juno Kaisa Linnea Maren Noémie Odile Petra Quinn
  Romy Saskia Tamsin Una Vera Willa Xenia Yara Zoé Astrid Briony Cora Delphine Esme Fern`);

export const SURNAME_STARTS = words(`
  Ald Brask Corv Drell Esk Farn Grim Halv Isk Jarn Kelv Lorr Mosk Nyl Orv Prell Quarn Rusk Stenn Torv Ulm Vask Wend
  Yarl Zell Bérv Dov Thray`);

export const SURNAME_ENDS = words('ander berry combe dahl enko ette holt inen ovic quist ridge sby ström wick eau ley');
