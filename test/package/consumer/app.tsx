// Compiled once for React and once for Preact.
import 'hockey-elements';

export const right = (
  <main>
    <nhl-scoreboard key="a" className="wide" layout="strip" details refresh={30} time-zone="America/Toronto" />
    <nhl-schedule
      onhockey-load={({ detail }) => detail.data.games.length}
      onClick={(event) => event.currentTarget.days}
    >
      <a href="/schedule">The schedule</a>
    </nhl-schedule>
    <nhl-standings league="pwhl" view="power" ref={(tag) => void tag?.columns} />
    <player-card player={8478427} />
    <shot-map team="CAR" rink="half" />
    <player-stats league="ohl,whl,qmjhl" draft-year={2027} />
    <game-center game="2023020001" onhockey-goal={({ detail }) => detail.side} />
    <playoff-bracket season="2024-25" />
  </main>
);

export const wrong = [
  // @ts-expect-error No such view.
  <nhl-standings view="sideways" />,
  // @ts-expect-error No such league.
  <nhl-schedule league="khl" />,
  // @ts-expect-error Only the table of statistics takes several leagues.
  <nhl-schedule league="ohl,whl" />,
  // @ts-expect-error Another tag's attribute.
  <playoff-bracket player="Crosby" />,
];
