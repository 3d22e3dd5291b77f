<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="de">
  <extra-note>Machine-translated. No native speaker has reviewed it.</extra-note>
  <context>
    <name>Truss</name>
    <message>
      <source>The truss cannot buckle as a whole under this load.</source>
      <translation>Das Fachwerk kann unter dieser Last nicht als Ganzes knicken.</translation>
    </message>
    <message>
      <source>The truss lies in a plane, and is taken as held sideways at every joint.</source>
      <translation>Das Fachwerk liegt in einer Ebene und gilt an jedem Knoten als seitlich gehalten.</translation>
    </message>
    <message>
      <source>The model has no "traffic".</source>
      <translation>Das Modell hat kein "traffic".</translation>
    </message>
    <message>
      <source>The truss has no limit load.</source>
      <translation>Das Fachwerk hat keine Grenzlast.</translation>
    </message>
    <message>
      <source>No combination includes the load case {cases}.</source>
      <translation>Keine Kombination enthält den Lastfall {cases}.</translation>
    </message>
    <message>
      <source>{name} must end in one of {endings}.</source>
      <translation>{name} muss auf eine dieser Endungen enden: {endings}.</translation>
    </message>
    <message>
      <source>The lane of {case} loads {joints}, and nothing holds it that way. Brace it, or leave it out of the lane.</source>
      <translation>Die Spur von {case} belastet {joints}, doch in dieser Richtung hält dort nichts. Aussteifen oder aus der Spur nehmen.</translation>
    </message>
    <message>
      <source>{name}: the traffic was solved at {count} positions, at most {step} apart.</source>
      <translation>{name}: Der Verkehr wurde an {count} Stellungen berechnet, höchstens {step} auseinander.</translation>
    </message>
    <message>
      <source>Pinned</source>
      <translation>Gelenkig</translation>
    </message>
    <message>
      <source>Continuous chords</source>
      <translation>Durchlaufende Gurte</translation>
    </message>
    <message>
      <source>Rigid</source>
      <translation>Biegesteif</translation>
    </message>
    <message>
      <source>bar {numbers}</source>
      <translation>Stab {numbers}</translation>
    </message>
    <message>
      <source>bars {numbers}</source>
      <translation>Stäbe {numbers}</translation>
    </message>
    <message>
      <source>joints {numbers}</source>
      <translation>Knoten {numbers}</translation>
    </message>
    <message>
      <source>joint {number} at {place}</source>
      <translation>Knoten {number} bei {place}</translation>
    </message>
    <message>
      <source>The buckling factor could not be found: the truss is too close to a mechanism.</source>
      <translation>Der Knickfaktor wurde nicht gefunden: Das Fachwerk ist fast kinematisch.</translation>
    </message>
    <message>
      <source>The truss has {count:,} bars; the limit is {most:,}.</source>
      <translation>Das Fachwerk hat {count:,} Stäbe; die Grenze liegt bei {most:,}.</translation>
    </message>
    <message>
      <source>Solving this truss needs about {needed:.1f} GB of memory, but {free:.1f} GB is free.</source>
      <translation>Die Berechnung braucht etwa {needed:.1f} GB Speicher, frei sind {free:.1f} GB.</translation>
    </message>
    <message>
      <source>count must be a whole number from 1 to {most}, not {value!r}</source>
      <translation>count muss eine ganze Zahl von 1 bis {most} sein, nicht {value!r}</translation>
    </message>
    <message>
      <source>A taper cannot have a continuous or rigid joint. Pin the ends of {bars}, or remove the taper.</source>
      <translation>Ein verjüngter Stab kann nicht durchlaufen oder biegesteif anschließen. Die Enden von {bars} gelenkig machen oder die Verjüngung entfernen.</translation>
    </message>
    <message>
      <source>A continuous or rigid joint needs a second moment of area. Give one to {bars}, or pin the ends.</source>
      <translation>Ein durchlaufender oder biegesteifer Anschluss braucht ein Flächenträgheitsmoment. Eines für {bars} angeben oder die Enden gelenkig machen.</translation>
    </message>
    <message>
      <source>Beams are followed until they turn by {most} rad. That happens at {factor:.3g} times this load, in {bars}, and nothing snaps or buckles before it.</source>
      <translation>Balken werden bis zu einer Drehung von {most} rad verfolgt. Diese tritt beim {factor:.3g}-Fachen dieser Last ein, in {bars}, und vorher schlägt nichts durch und knickt nichts.</translation>
    </message>
    <message>
      <source>The imposed displacement pushes {joints} through its stop.</source>
      <translation>Die Zwangsverschiebung drückt {joints} durch den Anschlag.</translation>
    </message>
    <message>
      <source>The truss is unstable: it snaps through, buckles or falls at {factor:.4g} times this load, at {joint}.</source>
      <translation>Das Fachwerk ist instabil: Es schlägt durch, knickt oder fällt beim {factor:.4g}-Fachen dieser Last, an {joint}.</translation>
    </message>
    <message>
      <source>The truss is unstable under its misfit alone, at {joint}. The limit factor is 0.</source>
      <translation>Das Fachwerk ist schon durch seine Längenfehler instabil, an {joint}. Der Grenzfaktor ist 0.</translation>
    </message>
    <message>
      <source>The truss is a mechanism: it has no support.</source>
      <translation>Das Fachwerk ist ein Mechanismus: Es hat kein Lager.</translation>
    </message>
    <message>
      <source>There is no case or combination "{name}".</source>
      <translation>Es gibt weder Lastfall noch Kombination „{name}“.</translation>
    </message>
    <message>
      <source>Self weight does not act on {bars}: the density is zero.</source>
      <translation>Auf {bars} wirkt kein Eigengewicht: Die Dichte ist null.</translation>
    </message>
    <message>
      <source>Temperature does not act on {bars}: the expansion coefficient is zero.</source>
      <translation>Auf {bars} wirkt keine Temperatur: Der Ausdehnungskoeffizient ist null.</translation>
    </message>
    <message>
      <source>Traction does not act on {bars}: the perimeter is zero.</source>
      <translation>Auf {bars} wirkt keine Mantellast: Der Umfang ist null.</translation>
    </message>
    <message>
      <source>the lane passes {joints} twice.</source>
      <translation>die Spur führt zweimal über {joints}.</translation>
    </message>
    <message>
      <source>no bar joins {joints}, so no wheel can run there.</source>
      <translation>kein Stab verbindet {joints}, also kann dort kein Rad laufen.</translation>
    </message>
    <message>
      <source>The matrices are written out for pinned joints only.</source>
      <translation>Die Matrizen werden nur für Gelenkknoten ausgeschrieben.</translation>
    </message>
    <message>
      <source>The bars at {joints} are nearly in line or in one plane, but not quite. That is a hinge, and changes the forces. If it is meant to be straight, correct the coordinates or raise JoinTolerance.</source>
      <translation>Die Stäbe an {joints} liegen fast, aber nicht ganz in einer Linie oder Ebene. Das ist ein Gelenk und ändert die Kräfte. Soll es gerade sein, die Koordinaten berichtigen oder JoinTolerance erhöhen.</translation>
    </message>
    <message>
      <source>The section of {bars} was turned to face the way that it leans. Roll turns it back.</source>
      <translation>Der Querschnitt von {bars} wurde in die Richtung seiner Neigung gedreht. Roll dreht ihn zurück.</translation>
    </message>
    <message>
      <source>The support of {joints} leans out of the plane of the truss. Only its part in the plane acts.</source>
      <translation>Das Lager an {joints} zeigt aus der Fachwerkebene. Nur sein Anteil in der Ebene wirkt.</translation>
    </message>
    <message>
      <source>Classic linear elements make tapered bars up to {percent:.3g}% stiffer than they are.</source>
      <translation>Klassische lineare Elemente machen konische Stäbe bis zu {percent:.3g} % zu steif.</translation>
    </message>
    <message>
      <source>Slack bars or open gaps leave {joints} loose. The forces are unique, but these displacements are not.</source>
      <translation>Schlaffe Stäbe oder offene Spalte lassen {joints} lose. Die Kräfte sind eindeutig, diese Verschiebungen nicht.</translation>
    </message>
    <message>
      <source>The solve lost accuracy: forces may be off by {percent:.1g}% of the largest.</source>
      <translation>Die Rechnung hat Genauigkeit verloren: Kräfte können um {percent:.1g} % der größten abweichen.</translation>
    </message>
    <message>
      <source>Displacements are too large for linear theory, most of all at {joint}. Do not rely on the forces: switch on large displacements.</source>
      <translation>Die Verschiebungen sind zu groß für die lineare Theorie, vor allem an {joint}. Nicht auf die Kräfte verlassen: große Verschiebungen einschalten.</translation>
    </message>
    <message>
      <source>Nothing braces {joints} sideways, so the bars in line there count as one member.</source>
      <translation>Nichts hält {joints} seitlich, daher zählen die fluchtenden Stäbe dort als ein Bauteil.</translation>
    </message>
    <message>
      <source>Nothing holds {joints} across the bars there, so that direction was held without being asked.</source>
      <translation>Nichts hält {joints} quer zu den Stäben, daher wurde diese Richtung ungefragt festgehalten.</translation>
    </message>
    <message>
      <source>A load or a skew section takes the truss out of its plane, so it was solved in space.</source>
      <translation>Eine Last oder ein schiefer Querschnitt führt das Fachwerk aus seiner Ebene, daher wurde es räumlich berechnet.</translation>
    </message>
    <message>
      <source>Alone it would not stand in space, so it was solved as held in its plane at every joint.</source>
      <translation>Allein stünde es im Raum nicht, daher wurde es als an jedem Knoten in seiner Ebene gehalten berechnet.</translation>
    </message>
    <message>
      <source>The support of {joints} holds nothing against turning, since the bars are pinned there.</source>
      <translation>Das Lager an {joints} hält keine Drehung, da die Stäbe dort gelenkig anschließen.</translation>
    </message>
    <message>
      <source>Loads across bars were taken to their joints, and bend the bars between them.</source>
      <translation>Querlasten auf Stäben wurden in die Knoten geleitet und biegen die Stäbe dazwischen.</translation>
    </message>
    <message>
      <source>There is no result for "{name}". There are {names}.</source>
      <translation>Für „{name}“ gibt es kein Ergebnis. Vorhanden: {names}.</translation>
    </message>
    <message>
      <source>No solution was found for the one-way bars and gaps: the truss is at or near a mechanism.</source>
      <translation>Für die einseitig wirkenden Stäbe und Spalte wurde keine Lösung gefunden: Das Fachwerk ist (fast) kinematisch.</translation>
    </message>
    <message>
      <source>It stands if its chords run through the joints: set Joints to Continuous chords.</source>
      <translation>Es steht, wenn die Gurte durchlaufen: Joints auf Durchlaufende Gurte setzen.</translation>
    </message>
    <message>
      <source>It stands if its joints cannot turn, as when they are welded: set Joints to Rigid.</source>
      <translation>Es steht, wenn die Knoten biegesteif sind, etwa geschweißt: Joints auf Biegesteif setzen.</translation>
    </message>
    <message>
      <source>The truss is too close to a mechanism to be solved accurately. Its bar stiffnesses EA/L run from {low} to {high}; the softest is {bar}.</source>
      <translation>Das Fachwerk ist einem Mechanismus zu nahe, um genau berechnet zu werden. Die Stabsteifigkeiten EA/L reichen von {low} bis {high}; am weichsten ist {bar}.</translation>
    </message>
    <message>
      <source>The combination "{name}" names the load case "{case}", which has no load. The cases are {cases}.</source>
      <translation>Die Kombination „{name}“ nennt den Lastfall „{case}“, der keine Last hat. Die Lastfälle sind {cases}.</translation>
    </message>
    <message>
      <source>A load case has no solution on its own. {cause}</source>
      <translation>Ein Lastfall hat für sich allein keine Lösung. {cause}</translation>
    </message>
    <message>
      <source>"{name}" names both a load case and a combination. Rename one.</source>
      <translation>„{name}“ bezeichnet einen Lastfall und eine Kombination. Eines davon umbenennen.</translation>
    </message>
    <message>
      <source>The combination "{name}" has no load case.</source>
      <translation>Die Kombination „{name}“ hat keinen Lastfall.</translation>
    </message>
    <message>
      <source>The supports of {joint} impose displacements that contradict each other or leave the plane.</source>
      <translation>Die Lager an {joint} erzwingen Verschiebungen, die sich widersprechen oder die Ebene verlassen.</translation>
    </message>
    <message>
      <source>The truss becomes a mechanism under this load, so there is no solution: with {causes}, nothing holds {joints}.</source>
      <translation>Unter dieser Last wird das Fachwerk zum Mechanismus, es gibt keine Lösung: Bei {causes} hält nichts {joints}.</translation>
    </message>
    <message>
      <source>it</source>
      <translation>es</translation>
    </message>
    <message>
      <source>{subject} has no support. Add a support or connect it.</source>
      <translation>{subject} hat kein Lager. Ein Lager hinzufügen oder anschließen.</translation>
    </message>
    <message>
      <source>the load on {joints} acts along {direction}, out of the plane of the truss, and nothing holds it there.</source>
      <translation>die Last an {joints} wirkt entlang {direction} aus der Fachwerkebene, und dort hält nichts.</translation>
    </message>
    <message>
      <source>the load on {joints} acts along {direction}, across the bars there, and nothing holds it that way.</source>
      <translation>die Last an {joints} wirkt entlang {direction} quer zu den Stäben, und in dieser Richtung hält nichts.</translation>
    </message>
    <message>
      <source>The truss is a mechanism: nothing takes the moment on {joints}. It needs a rigid joint or one continuous chord there, which cannot spin about that axis.</source>
      <translation>Das Fachwerk ist ein Mechanismus: Nichts nimmt das Moment an {joints} auf. Dort braucht es einen biegesteifen Knoten oder einen durchlaufenden Gurt, der sich um diese Achse nicht drehen kann.</translation>
    </message>
    <message>
      <source>{subject} can slide along {direction}. Hold a joint in that direction.</source>
      <translation>{subject} kann entlang {direction} gleiten. Einen Knoten in dieser Richtung halten.</translation>
    </message>
    <message>
      <source>{subject} can turn about an axis along {direction} through {pivot}. Add a support away from it.</source>
      <translation>{subject} kann sich um eine Achse entlang {direction} durch {pivot} drehen. Abseits davon ein Lager setzen.</translation>
    </message>
    <message>
      <source>the panel between {joints} can fold. Add a diagonal or a support there.</source>
      <translation>das Feld zwischen {joints} kann zusammenklappen. Dort eine Diagonale oder ein Lager hinzufügen.</translation>
    </message>
    <message>
      <source>A load acts out of the plane of the truss, so it must stand in space.</source>
      <translation>Eine Last wirkt aus der Fachwerkebene heraus, daher muss es räumlich stehen.</translation>
    </message>
    <message>
      <source>the separate part with {joints}</source>
      <translation>der getrennte Teil mit {joints}</translation>
    </message>
    <message>
      <source>it can fold at {joints}. Add a bar or a support.</source>
      <translation>es kann an {joints} einknicken. Einen Stab oder ein Lager hinzufügen.</translation>
    </message>
    <message>
      <source>The truss is a mechanism: {cause}</source>
      <translation>Das Fachwerk ist ein Mechanismus: {cause}</translation>
    </message>
    <message>
      <source>Add a bar there; or, if the member is to carry it in bending, put the force on the line instead.</source>
      <translation>Dort einen Stab hinzufügen; oder, wenn das Bauteil sie auf Biegung tragen soll, die Kraft auf die Linie setzen.</translation>
    </message>
    <message>
      <source>slack in {bars}</source>
      <translation>Erschlaffen von {bars}</translation>
    </message>
    <message>
      <source>lift-off at {joints}</source>
      <translation>Abheben an {joints}</translation>
    </message>
    <message>
      <source> and </source>
      <translation> und </translation>
    </message>
    <message>
      <source>{axles} axles need {needed} spacings, not {given}.</source>
      <translation>{axles} Achsen brauchen {needed} Abstände, nicht {given}.</translation>
    </message>
    <message>
      <source>a lane needs at least two joints.</source>
      <translation>eine Spur braucht mindestens zwei Knoten.</translation>
    </message>
    <message>
      <source>axles, spacings and the uniform load are sizes, and cannot be negative.</source>
      <translation>Achsen, Abstände und Gleichlast sind Beträge und dürfen nicht negativ sein.</translation>
    </message>
    <message>
      <source>The truss is unstable or loose under this load, so it has no frequencies.</source>
      <translation>Das Fachwerk ist unter dieser Last instabil oder lose und hat daher keine Frequenzen.</translation>
    </message>
    <message>
      <source>The truss has no mass. Give its bars a density, or put masses on its joints.</source>
      <translation>Das Fachwerk hat keine Masse. Den Stäben eine Dichte geben oder Massen auf Knoten setzen.</translation>
    </message>
    <message>
      <source>All mass is on held joints, so nothing can vibrate.</source>
      <translation>Alle Masse liegt auf gehaltenen Knoten, daher kann nichts schwingen.</translation>
    </message>
    <message>
      <source>A plane truss vibrates in its plane only.</source>
      <translation>Ein ebenes Fachwerk schwingt nur in seiner Ebene.</translation>
    </message>
    <message>
      <source>The truss is too close to a mechanism to have frequencies.</source>
      <translation>Das Fachwerk ist einem Mechanismus zu nah, um Frequenzen zu haben.</translation>
    </message>
    <message>
      <source>There is no case or combination "{name}" to count as mass.</source>
      <translation>Es gibt weder Lastfall noch Kombination „{name}“, die als Masse zählen könnten.</translation>
    </message>
    <message>
      <source>mass must be "consistent" or "lumped", not {value!r}</source>
      <translation>mass muss "consistent" oder "lumped" sein, nicht {value!r}</translation>
    </message>
    <message>
      <source>Nothing holds {joints} sideways; that motion is left out.</source>
      <translation>Nichts hält {joints} seitlich; diese Bewegung bleibt außer Betracht.</translation>
    </message>
    <message>
      <source>Not checked: connections, fatigue and fire.</source>
      <translation>Nicht nachgewiesen: Anschlüsse, Ermüdung und Brand.</translation>
    </message>
    <message>
      <source>The clauses were taken from published guides and other programs, not from the standards themselves. A real structure needs an engineer's review.</source>
      <translation>Die Regeln stammen aus veröffentlichten Leitfäden und anderen Programmen, nicht aus den Normen selbst. Ein wirkliches Tragwerk muss ein Ingenieur prüfen.</translation>
    </message>
    <message>
      <source>Confirmed: the loads include their safety factors.</source>
      <translation>Bestätigt: Die Lasten enthalten ihre Sicherheitsbeiwerte.</translation>
    </message>
    <message>
      <source>Confirmed: the loads include the weight of the truss.</source>
      <translation>Bestätigt: Die Lasten enthalten das Gewicht des Fachwerks.</translation>
    </message>
    <message>
      <source>Confirmed: each load acts everywhere at once.</source>
      <translation>Bestätigt: Jede Last wirkt überall zugleich.</translation>
    </message>
    <message>
      <source>Confirmed: the truss is held sideways as is assumed.</source>
      <translation>Bestätigt: Das Fachwerk ist wie angenommen seitlich gehalten.</translation>
    </message>
    <message>
      <source>Confirmed: the supports are anchored.</source>
      <translation>Bestätigt: Die Auflager sind verankert.</translation>
    </message>
    <message>
      <source>Confirmed: the supports do not give way.</source>
      <translation>Bestätigt: Die Auflager geben nicht nach.</translation>
    </message>
    <message>
      <source>Confirmed: the aluminium has no welds.</source>
      <translation>Bestätigt: Das Aluminium ist nicht geschweißt.</translation>
    </message>
    <message>
      <source>Confirmed: the joints are true pins.</source>
      <translation>Bestätigt: Die Knoten sind echte Gelenke.</translation>
    </message>
    <message>
      <source>Confirmed: the connections are designed elsewhere.</source>
      <translation>Bestätigt: Die Anschlüsse werden anderswo bemessen.</translation>
    </message>
    <message>
      <source>Hold {bars} sideways every {length}.</source>
      <translation>{bars} alle {length} seitlich halten.</translation>
    </message>
    <message>
      <source>Not checked: the cleats and bearings that bring loads to the joints, fatigue and fire.</source>
      <translation>Nicht nachgewiesen: Laschen und Lager, die Lasten in die Knoten leiten, Ermüdung und Brand.</translation>
    </message>
    <message>
      <source>It sways or flattens, so {names} checked on second-order forces.</source>
      <translation>Es schwankt oder flacht ab, daher wurde {names} nach Theorie II. Ordnung nachgewiesen.</translation>
    </message>
    <message>
      <source>Timber in service class {number}. A load is permanent unless its combination has a Duration.</source>
      <translation>Holz in Nutzungsklasse {number}. Eine Last gilt als ständig, wenn ihre Kombination keine Duration hat.</translation>
    </message>
    <message>
      <source>{section} acts as one if its halves are packed together every {spacing}.</source>
      <translation>{section} wirkt als ein Stab, wenn die Hälften alle {spacing} verbunden sind.</translation>
    </message>
    <message>
      <source>The supports must hold down up to {force}, under {name}.</source>
      <translation>Die Auflager müssen bis zu {force} Zug aufnehmen, unter {name}.</translation>
    </message>
    <message>
      <source>The supports must take a thrust of up to {force}, under {name}.</source>
      <translation>Die Auflager müssen einen Schub von bis zu {force} aufnehmen, unter {name}.</translation>
    </message>
    <message>
      <source>The supports must hold it sideways.</source>
      <translation>Die Lager müssen es seitlich halten.</translation>
    </message>
    <message>
      <source>Hold it sideways at {joints}.</source>
      <translation>An {joints} seitlich halten.</translation>
    </message>
    <message>
      <source>Hold it against twisting at {joints}.</source>
      <translation>An {joints} gegen Verdrehen halten.</translation>
    </message>
    <message>
      <source>Assumed: a chord that ends at a welded joint reaches past its braces, and is closed by a plate.</source>
      <translation>Annahme: Ein Gurt, der an einem geschweißten Knoten endet, reicht über die Streben hinaus und ist mit einem Blech geschlossen.</translation>
    </message>
    <message>
      <source>Assumed: each gusset is wide enough to spread each bar's force at 30°. A bolted tube has a fork.</source>
      <translation>Annahme: Jedes Knotenblech ist breit genug, um jede Stabkraft unter 30° zu verteilen. Ein geschraubtes Rohr hat eine Gabel.</translation>
    </message>
    <message>
      <source>Assumed: the supports hold it sideways, and sideways the chords run through their joints.</source>
      <translation>Angenommen: Die Auflager halten es seitlich, und seitlich laufen die Gurte über ihre Knoten durch.</translation>
    </message>
    <message>
      <source>Yield and Euler allows for no crookedness, so it is unsafe at middling slenderness.</source>
      <translation>Fließen und Euler kennt keine Vorkrümmung und ist daher bei mittlerer Schlankheit unsicher.</translation>
    </message>
    <message>
      <source>The joints of US lumber are not checked. The table of bars has the forces for whoever designs them.</source>
      <translation>Die Verbindungen von US-Schnittholz werden nicht nachgewiesen. Die Stabtabelle enthält die Kräfte für ihre Bemessung.</translation>
    </message>
    <message>
      <source>Aluminium assumed not welded. A weld weakens it by about half.</source>
      <translation>Aluminium gilt als nicht geschweißt. Eine Naht schwächt es um etwa die Hälfte.</translation>
    </message>
    <message>
      <source>Single angles assumed joined by one leg, welded or with two bolts or more (Connection).</source>
      <translation>Einzelwinkel als an einem Schenkel angeschlossen angenommen, geschweißt oder mit mindestens zwei Schrauben (Connection).</translation>
    </message>
    <message>
      <source>No holes or threads assumed where a bar set gives none.</source>
      <translation>Keine Löcher oder Gewinde angenommen, wo eine Stabgruppe keine angibt.</translation>
    </message>
    <message>
      <source>Sections of unknown shape bend as if their farthest fibre lay at 2.5 radii of gyration.</source>
      <translation>Querschnitte unbekannter Form biegen sich, als läge die Randfaser bei 2,5 Trägheitsradien.</translation>
    </message>
    <message>
      <source>Self weight is not included.</source>
      <translation>Das Eigengewicht ist nicht enthalten.</translation>
    </message>
    <message>
      <source>Tension-only bars are taken to sag under their own weight, not to bend.</source>
      <translation>Reine Zugstäbe hängen unter Eigengewicht durch, statt sich zu biegen.</translation>
    </message>
    <message>
      <source>A sideways restraint must take up to {force}, under {name}.</source>
      <translation>Eine seitliche Halterung muss bis zu {force} aufnehmen, unter {name}.</translation>
    </message>
    <message>
      <source>The figures are with it held in its line wherever no support holds it.</source>
      <translation>Die Werte gelten, wenn es überall dort in seiner Linie gehalten ist, wo kein Auflager es hält.</translation>
    </message>
    <message>
      <source>The figures are with every assumed restraint. Sideways restraint says where it is really held.</source>
      <translation>Die Werte gelten mit allen angenommenen Halterungen. Seitliche Halterung gibt an, wo es wirklich gehalten ist.</translation>
    </message>
    <message>
      <source>Hold its chords sideways every {length}.</source>
      <translation>Die Gurte alle {length} seitlich halten.</translation>
    </message>
    <message>
      <source>A roof or deck must hold {bars} all along.</source>
      <translation>Ein Dach oder eine Fahrbahn muss {bars} durchgehend halten.</translation>
    </message>
    <message>
      <source>No connection is given at {joints}.</source>
      <translation>An {joints} ist kein Anschluss angegeben.</translation>
    </message>
    <message>
      <source>Passes if {conditions} ({rule}).</source>
      <translation>Nachweis erfüllt, falls gilt: {conditions} ({rule}).</translation>
    </message>
    <message>
      <source>Passes ({rule}).</source>
      <translation>Nachweis erfüllt ({rule}).</translation>
    </message>
    <message>
      <source>{count} of {all} bars {reasons}.</source>
      <translation>{count} von {all} Stäben {reasons}.</translation>
    </message>
    <message>
      <source>{count} of {all} joints {reasons}.</source>
      <translation>{count} von {all} Knoten {reasons}.</translation>
    </message>
    <message>
      <source>No pass: {cause}</source>
      <translation>Kein Nachweis: {cause}</translation>
    </message>
    <message>
      <source>Fails in {count} of {all} bars.</source>
      <translation>Versagt in {count} von {all} Stäben.</translation>
    </message>
    <message>
      <source>Fails at {joints}.</source>
      <translation>Versagt an {joints}.</translation>
    </message>
    <message>
      <source>. And if </source>
      <translation>. Und falls gilt: </translation>
    </message>
    <message>
      <source>Permanent</source>
      <translation>Ständig</translation>
    </message>
    <message>
      <source>Imposed</source>
      <translation>Nutzlast</translation>
    </message>
    <message>
      <source>Storage</source>
      <translation>Lagerlast</translation>
    </message>
    <message>
      <source>Roof access</source>
      <translation>Dachbegehung</translation>
    </message>
    <message>
      <source>Snow</source>
      <translation>Schnee</translation>
    </message>
    <message>
      <source>Heavy snow</source>
      <translation>Schwerer Schnee</translation>
    </message>
    <message>
      <source>Wind</source>
      <translation>Wind</translation>
    </message>
    <message>
      <source>Temperature</source>
      <translation>Temperatur</translation>
    </message>
    <message>
      <source>{name} must be one of {choices}, not {value!r}</source>
      <translation>{name} muss eines von {choices} sein, nicht {value!r}</translation>
    </message>
    <message>
      <source>There are {count} variable cases; the limit is {most}.</source>
      <translation>Es gibt {count} veränderliche Lastfälle; die Grenze liegt bei {most}.</translation>
    </message>
    <message>
      <source>The parts of an action are variable cases of one kind, and {cases} are not.</source>
      <translation>Teile einer Einwirkung sind veränderliche Lastfälle einer Art; {cases} sind das nicht.</translation>
    </message>
    <message>
      <source>not checked: AISC 360 does not cover stainless steel. The rule By material does</source>
      <translation>nicht nachgewiesen: AISC 360 erfasst keinen nichtrostenden Stahl. Die Regel Nach Werkstoff erfasst ihn</translation>
    </message>
    <message>
      <source>not checked: no yield strength</source>
      <translation>nicht nachgewiesen: keine Streckgrenze</translation>
    </message>
    <message>
      <source>not checked: no second moment of area</source>
      <translation>nicht nachgewiesen: kein Flächenträgheitsmoment</translation>
    </message>
    <message>
      <source>not checked: only Yield and Euler takes a lower strength in compression</source>
      <translation>nicht geprüft: nur Fließen und Euler kennt eine geringere Druckfestigkeit</translation>
    </message>
    <message>
      <source>not checked: the rule is for steel</source>
      <translation>nicht nachgewiesen: Die Regel gilt für Stahl</translation>
    </message>
    <message>
      <source>not checked: the material is stronger than any that the rule covers</source>
      <translation>nicht nachgewiesen: Der Werkstoff ist fester, als die Regel abdeckt</translation>
    </message>
    <message>
      <source>not checked: thin-walled section</source>
      <translation>nicht nachgewiesen: dünnwandiger Querschnitt</translation>
    </message>
    <message>
      <source>not checked: the rule is for solid timber</source>
      <translation>nicht nachgewiesen: Die Regel gilt für Vollquerschnitte aus Holz</translation>
    </message>
    <message>
      <source>Tension flattens it</source>
      <translation>Zug streckt ihn</translation>
    </message>
    <message>
      <source>Shear</source>
      <translation>Querkraft</translation>
    </message>
    <message>
      <source>Yield and Euler</source>
      <translation>Fließen und Euler</translation>
    </message>
    <message>
      <source>By material</source>
      <translation>Nach Werkstoff</translation>
    </message>
    <message>
      <source>Forces only</source>
      <translation>Nur Kräfte</translation>
    </message>
    <message>
      <source>Long leg</source>
      <translation>Langer Schenkel</translation>
    </message>
    <message>
      <source>Short leg</source>
      <translation>Kurzer Schenkel</translation>
    </message>
    <message>
      <source>One bolt</source>
      <translation>Eine Schraube</translation>
    </message>
    <message>
      <source>Centric</source>
      <translation>Zentrisch</translation>
    </message>
    <message>
      <source>Tension</source>
      <translation>Zug</translation>
    </message>
    <message>
      <source>Compression</source>
      <translation>Druck</translation>
    </message>
    <message>
      <source>Buckling</source>
      <translation>Knicken</translation>
    </message>
    <message>
      <source>Bending</source>
      <translation>Biegung</translation>
    </message>
    <message>
      <source>Bending and buckling</source>
      <translation>Biegung und Knicken</translation>
    </message>
    <message>
      <source>Given</source>
      <translation>Gegeben</translation>
    </message>
    <message>
      <source>{label}: the yield strength of {material} is above its tensile strength.</source>
      <translation>{label}: Die Streckgrenze von {material} liegt über der Zugfestigkeit.</translation>
    </message>
    <message>
      <source>{name} must be 1, 2 or 3.</source>
      <translation>{name} muss 1, 2 oder 3 sein.</translation>
    </message>
    <message>
      <source>give both Holes and HoleDiameter, or neither.</source>
      <translation>Holes und HoleDiameter beide angeben oder keines.</translation>
    </message>
    <message>
      <source>the holes leave nothing of the section.</source>
      <translation>die Löcher lassen vom Querschnitt nichts übrig.</translation>
    </message>
    <message>
      <source>not checked: NetArea is larger than the whole section</source>
      <translation>nicht nachgewiesen: NetArea ist größer als der ganze Querschnitt</translation>
    </message>
    <message>
      <source>The lower one is used for both.</source>
      <translation>Der kleinere Wert gilt für beide.</translation>
    </message>
    <message>
      <source>Give both.</source>
      <translation>Beide angeben.</translation>
    </message>
    <message>
      <source>not checked: the grade is for rectangular lumber, 2 to 4 in thick and of a depth in its table</source>
      <translation>nicht nachgewiesen: Die Sortierklasse gilt für rechteckiges Schnittholz von 2 bis 4 in Dicke mit einer Höhe aus ihrer Tabelle</translation>
    </message>
    <message>
      <source>not checked: steel above S700 is covered in tension only</source>
      <translation>nicht nachgewiesen: Stahl über S700 ist nur auf Zug abgedeckt</translation>
    </message>
    <message>
      <source>Axial force and bending, with that shear</source>
      <translation>Normalkraft und Biegung, mit dieser Querkraft</translation>
    </message>
    <message>
      <source>Safe bound</source>
      <translation>Sichere Schranke</translation>
    </message>
    <message>
      <source>Chord in the gap</source>
      <translation>Gurt im Spalt</translation>
    </message>
    <message>
      <source>Brace moment</source>
      <translation>Strebenmoment</translation>
    </message>
    <message>
      <source>Chord wall</source>
      <translation>Gurtwand</translation>
    </message>
    <message>
      <source>Welded tubes</source>
      <translation>Geschweißte Hohlprofile</translation>
    </message>
    <message>
      <source>Gusset plate</source>
      <translation>Knotenblech</translation>
    </message>
    <message>
      <source>Timber with steel plates</source>
      <translation>Holz mit Stahlblechen</translation>
    </message>
    <message>
      <source>Bolts</source>
      <translation>Schrauben</translation>
    </message>
    <message>
      <source>Welds</source>
      <translation>Schweißnähte</translation>
    </message>
    <message>
      <source>Dowels</source>
      <translation>Stabdübel</translation>
    </message>
    <message>
      <source>Nail plates</source>
      <translation>Nagelplatten</translation>
    </message>
    <message>
      <source>Count must be from 0 to 200.</source>
      <translation>Count muss zwischen 0 und 200 liegen.</translation>
    </message>
    <message>
      <source>Buckling of the lap</source>
      <translation>Knicken der Überlappung</translation>
    </message>
    <message>
      <source>not checked: a gusset takes steel angles, flats, channels, tees, tubes and rods</source>
      <translation>nicht nachgewiesen: Ein Knotenblech nimmt Winkel, Flachstahl, U- und T-Profile, Rohre und Rundstäbe aus Stahl auf</translation>
    </message>
    <message>
      <source>not checked: a weld needs a throat of 3 mm (⅛ in), and a length of 6 throats and 30 mm (1¼ in)</source>
      <translation>nicht geprüft: eine Naht braucht eine Dicke von 3 mm (⅛ in) und eine Länge von 6 Nahtdicken und 30 mm (1¼ in)</translation>
    </message>
    <message>
      <source>Bolt shear</source>
      <translation>Abscheren der Schrauben</translation>
    </message>
    <message>
      <source>Bearing on the bar</source>
      <translation>Lochleibung im Stab</translation>
    </message>
    <message>
      <source>Bearing on the plate</source>
      <translation>Lochleibung im Blech</translation>
    </message>
    <message>
      <source>Block tearing</source>
      <translation>Blockversagen</translation>
    </message>
    <message>
      <source>Net section</source>
      <translation>Nettoquerschnitt</translation>
    </message>
    <message>
      <source>Weld</source>
      <translation>Schweißnaht</translation>
    </message>
    <message>
      <source>Shear beside the welds</source>
      <translation>Schub neben den Nähten</translation>
    </message>
    <message>
      <source>Plate in tension</source>
      <translation>Blech auf Zug</translation>
    </message>
    <message>
      <source>Plate buckling</source>
      <translation>Knicken des Blechs</translation>
    </message>
    <message>
      <source>Pin</source>
      <translation>Festlager</translation>
    </message>
    <message>
      <source>not checked: the bolts are too near an edge or each other. Use smaller bolts or a wider bar</source>
      <translation>nicht nachgewiesen: Die Schrauben liegen zu nah am Rand oder beieinander. Kleinere Schrauben oder einen breiteren Stab wählen</translation>
    </message>
    <message>
      <source>Thickness of the plate</source>
      <translation>Dicke des Blechs</translation>
    </message>
    <message>
      <source>welds a = {throat}, {length} long</source>
      <translation>Nähte a = {throat}, {length} lang</translation>
    </message>
    <message>
      <source>pin of {diameter}</source>
      <translation>Bolzen von {diameter}</translation>
    </message>
    <message>
      <source>Width of the plate</source>
      <translation>Breite des Blechs</translation>
    </message>
    <message>
      <source>Net area of the bar</source>
      <translation>Nettofläche des Stabs</translation>
    </message>
    <message>
      <source>Free length of the plate</source>
      <translation>Freie Länge des Blechs</translation>
    </message>
    <message>
      <source>Knee</source>
      <translation>Rahmenecke</translation>
    </message>
    <message>
      <source>not checked: this knee needs a plate between its tubes. Set KneePlates</source>
      <translation>nicht nachgewiesen: Diese Ecke braucht ein Blech zwischen den Rohren. KneePlates setzen</translation>
    </message>
    <message>
      <source>not checked: a plate is checked as a pin, but a bar is held against turning here. Pin its ends</source>
      <translation>nicht nachgewiesen: Ein Blech gilt als Gelenk, doch hier ist ein Stab eingespannt. Seine Enden gelenkig machen</translation>
    </message>
    <message>
      <source>not checked: the bars do not lie in one plane, so no plate can join them. Use another connection</source>
      <translation>nicht nachgewiesen: Die Stäbe liegen nicht in einer Ebene, daher kann kein Blech sie verbinden. Wählen Sie eine andere Verbindung</translation>
    </message>
    <message>
      <source>not checked: a bar is too narrow for the slot of its plate. Use a thinner plate or a wider bar</source>
      <translation>nicht nachgewiesen: Ein Stab ist zu schmal für den Schlitz seines Blechs. Wählen Sie ein dünneres Blech oder einen breiteren Stab</translation>
    </message>
    <message>
      <source>plate welded on</source>
      <translation>Blech angeschweißt</translation>
    </message>
    <message>
      <source>chord {numbers}</source>
      <translation>Gurt {numbers}</translation>
    </message>
    <message>
      <source>not checked: nail plates depend on their maker's data. The table gives the forces to hand over</source>
      <translation>nicht nachgewiesen: Nagelplatten hängen von Herstellerdaten ab. Die Tabelle nennt die Kräfte für den Hersteller</translation>
    </message>
    <message>
      <source>not checked: this connection is for rectangular timber with a class</source>
      <translation>nicht nachgewiesen: Dieser Anschluss ist für Rechteckholz mit einer Festigkeitsklasse</translation>
    </message>
    <message>
      <source>not checked: the joints of US lumber are not covered. The tables give the forces to hand over</source>
      <translation>nicht nachgewiesen: Verbindungen von US-Schnittholz sind nicht erfasst. Die Tabellen nennen die Kräfte zur Weitergabe</translation>
    </message>
    <message>
      <source>not checked: the fasteners do not fit the member. Use thinner ones, or a deeper member</source>
      <translation>nicht nachgewiesen: Die Verbindungsmittel passen nicht in den Stab. Dünnere oder einen höheren Stab wählen</translation>
    </message>
    <message>
      <source>Fasteners</source>
      <translation>Verbindungsmittel</translation>
    </message>
    <message>
      <source>Splitting</source>
      <translation>Querzug</translation>
    </message>
    <message>
      <source>Block shear</source>
      <translation>Blockscheren</translation>
    </message>
    <message>
      <source>{count} dowels of {diameter}</source>
      <translation>{count} Stabdübel von {diameter}</translation>
    </message>
    <message>
      <source>{count} bolts of {diameter}</source>
      <translation>{count} Schrauben von {diameter}</translation>
    </message>
    <message>
      <source>{least} to {greatest}</source>
      <translation>{least} bis {greatest}</translation>
    </message>
    <message>
      <source>{fasteners} in {rows} rows</source>
      <translation>{fasteners} in {rows} Reihen</translation>
    </message>
    <message>
      <source>not checked: not all bars here are steel tubes. Use another kind of connection</source>
      <translation>nicht nachgewiesen: Nicht alle Stäbe hier sind Stahlhohlprofile. Eine andere Anschlussart wählen</translation>
    </message>
    <message>
      <source>not checked: the chord changes its outer size here. Keep one size, and vary the wall</source>
      <translation>nicht nachgewiesen: Der Gurt ändert hier sein Außenmaß. Ein Maß beibehalten und die Wand ändern</translation>
    </message>
    <message>
      <source>not checked: the steel is stronger than the rules for joints cover</source>
      <translation>nicht nachgewiesen: Der Stahl ist fester, als die Knotenregeln abdecken</translation>
    </message>
    <message>
      <source>not checked: a brace is wider than its chord. Use a narrower brace or a wider chord</source>
      <translation>nicht nachgewiesen: Eine Strebe ist breiter als ihr Gurt. Eine schmalere Strebe oder einen breiteren Gurt wählen</translation>
    </message>
    <message>
      <source>not checked: no rule covers so many braces. Use a gusset plate</source>
      <translation>nicht nachgewiesen: Keine Regel deckt so viele Streben ab. Ein Knotenblech verwenden</translation>
    </message>
    <message>
      <source>not checked: no rule covers this shape of brace on this shape of chord</source>
      <translation>nicht nachgewiesen: Keine Regel deckt diese Strebenform auf dieser Gurtform ab</translation>
    </message>
    <message>
      <source>not checked: two bars meet at less than 30°. Open the angle, or use a gusset plate</source>
      <translation>nicht nachgewiesen: Zwei Stäbe treffen sich unter weniger als 30°. Den Winkel öffnen oder ein Knotenblech verwenden</translation>
    </message>
    <message>
      <source>not checked: the planes of the braces must be 60° to 90° apart</source>
      <translation>nicht nachgewiesen: Die Ebenen der Streben müssen 60° bis 90° auseinander liegen</translation>
    </message>
    <message>
      <source>not checked: the braces do not stand square on a face of the chord. Use a round chord</source>
      <translation>nicht nachgewiesen: Die Streben stehen nicht gerade auf einer Gurtfläche. Einen runden Gurt wählen</translation>
    </message>
    <message>
      <source>not checked: the braces leave no room to weld, and overlap by less than 25%. Set a Gap</source>
      <translation>nicht nachgewiesen: Die Streben lassen keinen Platz zum Schweißen und überlappen um weniger als 25 %. Einen Spalt (Gap) setzen</translation>
    </message>
    <message>
      <source>not checked: so large or so flat an overlap may shear off the chord. Set a Gap</source>
      <translation>nicht nachgewiesen: Eine so große oder flache Überlappung kann vom Gurt abscheren. Einen Spalt (Gap) setzen</translation>
    </message>
    <message>
      <source>not checked: the gap is under 0.5·(1 − β) of the chord's width. Set a larger Gap</source>
      <translation>nicht nachgewiesen: Der Spalt ist kleiner als 0,5·(1 − β) der Gurtbreite. Gap vergrößern</translation>
    </message>
    <message>
      <source>not checked: overlapping braces are too unlike. Make them more nearly one size</source>
      <translation>nicht nachgewiesen: Die überlappenden Streben sind zu verschieden. Ihre Größen angleichen</translation>
    </message>
    <message>
      <source>not checked: the eccentricity is beyond what the rule allows. Set a smaller Gap</source>
      <translation>nicht nachgewiesen: Die Exzentrizität ist größer als erlaubt. Gap verkleinern</translation>
    </message>
    <message>
      <source>not checked: walls must be 2.5 to 25 mm (0.1 to 1 in) thick</source>
      <translation>nicht geprüft: Wände müssen 2,5 bis 25 mm (0,1 bis 1 in) dick sein</translation>
    </message>
    <message>
      <source>not checked: the chord's wall is too thin for its size. Use a thicker one</source>
      <translation>nicht nachgewiesen: Die Gurtwand ist für ihre Größe zu dünn. Eine dickere wählen</translation>
    </message>
    <message>
      <source>not checked: a round chord must be at least 10 walls wide</source>
      <translation>nicht nachgewiesen: Ein runder Gurt muss mindestens 10 Wanddicken breit sein</translation>
    </message>
    <message>
      <source>not checked: a brace's wall is too thin for its size. Use a thicker one</source>
      <translation>nicht nachgewiesen: Eine Strebenwand ist für ihre Größe zu dünn. Eine dickere wählen</translation>
    </message>
    <message>
      <source>not checked: a brace is too narrow for its chord. Use a wider one</source>
      <translation>nicht nachgewiesen: Eine Strebe ist für ihren Gurt zu schmal. Eine breitere wählen</translation>
    </message>
    <message>
      <source>not checked: a round brace may be at most 0.8 of a rectangular chord's width</source>
      <translation>nicht nachgewiesen: Eine runde Strebe darf höchstens 0,8 der Breite eines Rechteckgurts haben</translation>
    </message>
    <message>
      <source>not checked: a tube is more than twice as deep as wide</source>
      <translation>nicht nachgewiesen: Ein Hohlprofil ist mehr als doppelt so hoch wie breit</translation>
    </message>
    <message>
      <source>not checked: the smaller brace is under 0.63 of the larger</source>
      <translation>nicht nachgewiesen: Die kleinere Strebe hat weniger als 0,63 der größeren</translation>
    </message>
    <message>
      <source>Chord face</source>
      <translation>Gurtflansch</translation>
    </message>
    <message>
      <source>Punching shear</source>
      <translation>Durchstanzen</translation>
    </message>
    <message>
      <source>Brace wall</source>
      <translation>Strebenwand</translation>
    </message>
    <message>
      <source>Chord side wall</source>
      <translation>Gurtseitenwand</translation>
    </message>
    <message>
      <source>Chord shear</source>
      <translation>Schub im Gurt</translation>
    </message>
    <message>
      <source>Overlap</source>
      <translation>Überlappung</translation>
    </message>
    <message>
      <source>Outside the range of the rules. Each brace is taken alone and square to the chord, with its whole force. They share half the least resistance of the face, of punching and of their walls</source>
      <translation>Außerhalb des Gültigkeitsbereichs. Jede Strebe wird einzeln und rechtwinklig zum Gurt mit ihrer ganzen Kraft angesetzt. Sie teilen sich die Hälfte des kleinsten Widerstands aus Gurtflansch, Durchstanzen und ihren Wänden</translation>
    </message>
    <message>
      <source>Weld throat</source>
      <translation>Nahtdicke</translation>
    </message>
    <message>
      <source>Utilisation of this brace</source>
      <translation>Ausnutzung dieser Strebe</translation>
    </message>
    <message>
      <source>Utilisation of the face</source>
      <translation>Ausnutzung des Gurtflanschs</translation>
    </message>
    <message>
      <source>Its least resistance</source>
      <translation>Sein kleinster Widerstand</translation>
    </message>
    <message>
      <source>Factor for the grade and for two planes</source>
      <translation>Faktor für die Stahlsorte und für zwei Ebenen</translation>
    </message>
    <message>
      <source>weld a = {throat}</source>
      <translation>Naht a = {throat}</translation>
    </message>
    <message>
      <source>Utilisation as {kind}</source>
      <translation>Ausnutzung als {kind}</translation>
    </message>
    <message>
      <source>gap {gap}</source>
      <translation>Spalt {gap}</translation>
    </message>
    <message>
      <source>overlap {percent:.0f}%</source>
      <translation>Überlappung {percent:.0f} %</translation>
    </message>
    <message>
      <source>Brace: bar {number}, as {kind}</source>
      <translation>Strebe: Stab {number}, als {kind}</translation>
    </message>
    <message>
      <source>Force in bar {number}</source>
      <translation>Kraft in Stab {number}</translation>
    </message>
    <message>
      <source>Part of the force that acts as {kind}</source>
      <translation>Anteil der Kraft, der als {kind} wirkt</translation>
    </message>
    <message>
      <source>Butt welded, on a plate</source>
      <translation>Stumpf geschweißt, auf einem Blech</translation>
    </message>
    <message>
      <source>Butt welded</source>
      <translation>Stumpf geschweißt</translation>
    </message>
    <message>
      <source>a taper or a picked face is left at its full length</source>
      <translation>ein verjüngter Stab oder eine gewählte Fläche behält die volle Länge</translation>
    </message>
    <message>
      <source>nothing would be left of a bar</source>
      <translation>von einem Stab bliebe nichts übrig</translation>
    </message>
    <message>
      <source>Not trimmed: {bars} run into each other where they have no joint.</source>
      <translation>Nicht zugeschnitten: {bars} durchdringen sich ohne Knoten.</translation>
    </message>
    <message>
      <source>Not trimmed at {joints}: {cause}.</source>
      <translation>Nicht zugeschnitten an {joints}: {cause}.</translation>
    </message>
    <message>
      <source>At {joints}, {cause}.</source>
      <translation>An {joints}: {cause}.</translation>
    </message>
    <message>
      <source>{name} must be greater than zero.</source>
      <translation>{name} muss größer als null sein.</translation>
    </message>
    <message>
      <source>{name} cannot be negative.</source>
      <translation>{name} darf nicht negativ sein.</translation>
    </message>
    <message>
      <source>its plates wait for a connection that can be checked</source>
      <translation>seine Bleche warten auf einen nachweisbaren Anschluss</translation>
    </message>
    <message>
      <source>a brace is wider than its chord, and overhangs it</source>
      <translation>eine Strebe ist breiter als ihr Gurt und steht über</translation>
    </message>
    <message>
      <source>the depth changes, so the joint has a step</source>
      <translation>die Höhe ändert sich, daher hat der Stoß einen Absatz</translation>
    </message>
    <message>
      <source>Dowel {size}, {grade}</source>
      <translation>Stabdübel {size}, {grade}</translation>
    </message>
    <message>
      <source>Bolt {size}, {grade}</source>
      <translation>Schraube {size}, {grade}</translation>
    </message>
    <message>
      <source>Fork end for a rod of {diameter}, with pin {size}, {grade}</source>
      <translation>Gabelkopf für eine Stange von {diameter}, mit Bolzen {size}, {grade}</translation>
    </message>
    <message>
      <source>its bars do not lie in one plane, so it has no plate</source>
      <translation>seine Stäbe liegen nicht in einer Ebene, daher hat er kein Blech</translation>
    </message>
    <message>
      <source>a bar is too narrow for the slot of its plate</source>
      <translation>ein Stab ist zu schmal für den Schlitz seines Blechs</translation>
    </message>
    <message>
      <source>Long</source>
      <translation>Lang</translation>
    </message>
    <message>
      <source>Medium</source>
      <translation>Mittel</translation>
    </message>
    <message>
      <source>Short</source>
      <translation>Kurz</translation>
    </message>
    <message>
      <source>Instant</source>
      <translation>Sehr kurz</translation>
    </message>
    <message>
      <source>US HSS, 0.93 t</source>
      <translation>US-HSS, 0,93 t</translation>
    </message>
    <message>
      <source>Round tube</source>
      <translation>Rundrohr</translation>
    </message>
    <message>
      <source>Round bar</source>
      <translation>Rundstab</translation>
    </message>
    <message>
      <source>Flat bar</source>
      <translation>Flachstab</translation>
    </message>
    <message>
      <source>Rectangular tube</source>
      <translation>Rechteckrohr</translation>
    </message>
    <message>
      <source>I section</source>
      <translation>I-Profil</translation>
    </message>
    <message>
      <source>Channel</source>
      <translation>U-Profil</translation>
    </message>
    <message>
      <source>Angle</source>
      <translation>Winkel</translation>
    </message>
    <message>
      <source>Values</source>
      <translation>Werte</translation>
    </message>
    <message>
      <source>Face</source>
      <translation>Fläche</translation>
    </message>
    <message>
      <source>Tee</source>
      <translation>T-Profil</translation>
    </message>
    <message>
      <source>Double angle</source>
      <translation>Doppelwinkel</translation>
    </message>
    <message>
      <source>Double channel</source>
      <translation>Doppel-U</translation>
    </message>
    <message>
      <source>Cold formed</source>
      <translation>Kaltgefertigt</translation>
    </message>
    <message>
      <source>Hot finished</source>
      <translation>Warmgefertigt</translation>
    </message>
    <message>
      <source>Sharp corners</source>
      <translation>Scharfe Ecken</translation>
    </message>
    <message>
      <source>inertia, perimeter and flange slope cannot be negative</source>
      <translation>Trägheitsmoment, Umfang und Flanschneigung dürfen nicht negativ sein</translation>
    </message>
    <message>
      <source>the walls are too thick for the size of the section</source>
      <translation>die Wände sind zu dick für die Größe des Querschnitts</translation>
    </message>
    <message>
      <source>the root or toe radius does not fit the section</source>
      <translation>der Ausrundungs- oder Kantenradius passt nicht zum Querschnitt</translation>
    </message>
    <message>
      <source>the {dimension} must be greater than zero</source>
      <translation>das Maß {dimension} muss größer als null sein</translation>
    </message>
    <message>
      <source>The areas do not settle, since the worst positions of the traffic keep changing.</source>
      <translation>Die Flächen konvergieren nicht, da sich die ungünstigsten Laststellungen ständig ändern.</translation>
    </message>
    <message>
      <source>No areas were found that keep the limits: under {name}, {what} stays at {ratio:.4g} times its limit.</source>
      <translation>Keine Flächen halten die Grenzen ein: Unter {name} bleibt {what} beim {ratio:.4g}-Fachen der Grenze.</translation>
    </message>
    <message>
      <source>Plain areas can be sized for pinned joints only, since an area says nothing of bending. Size from the catalogue, or set Joints to Pinned.</source>
      <translation>Reine Flächen lassen sich nur bei Gelenkknoten bemessen, da eine Fläche nichts über Biegung sagt. Aus dem Katalog bemessen oder Joints auf Gelenkig setzen.</translation>
    </message>
    <message>
      <source>Sizing needs "limits" with a "stress" or a "displacement".</source>
      <translation>Die Bemessung braucht "limits" mit "stress" oder "displacement".</translation>
    </message>
    <message>
      <source>traffic position {number}</source>
      <translation>Laststellung {number}</translation>
    </message>
    <message>
      <source>the stress in {bar}</source>
      <translation>die Spannung in {bar}</translation>
    </message>
    <message>
      <source>the displacement of {joint}</source>
      <translation>die Verschiebung von {joint}</translation>
    </message>
    <message>
      <source>There are too many separate areas to size ({count}). Put bars into groups.</source>
      <translation>Zu viele einzelne Flächen ({count}). Stäbe zu Gruppen zusammenfassen.</translation>
    </message>
    <message>
      <source>No sections reach that target utilisation.</source>
      <translation>Keine Querschnitte erreichen diese Zielausnutzung.</translation>
    </message>
    <message>
      <source>No section passes for {bar}: with {section} it is {why}.</source>
      <translation>Kein Querschnitt genügt für {bar}: Mit {section} ist er {why}.</translation>
    </message>
    <message>
      <source>The target utilisation must be above 0 and at most 1.</source>
      <translation>Die Zielausnutzung muss größer als 0 und höchstens 1 sein.</translation>
    </message>
    <message>
      <source>No sections keep the deflection limit of {limit}: the best give {found} under {name}.</source>
      <translation>Keine Querschnitte halten die Durchbiegungsgrenze von {limit} ein: Die besten ergeben {found} unter {name}.</translation>
    </message>
    <message>
      <source>at {percent:.0f}% ({mode}, {name})</source>
      <translation>bei {percent:.0f} % ({mode}, {name})</translation>
    </message>
    <message>
      <source>No choice of {count} different sections passes. Allow more.</source>
      <translation>Keine Auswahl von {count} verschiedenen Querschnitten besteht. Mehr zulassen.</translation>
    </message>
    <message>
      <source>No sections pass. {cause}</source>
      <translation>Keine Querschnitte genügen. {cause}</translation>
    </message>
    <message>
      <source>A grid of {divisions} divisions is too fine. The finest that will do here is {finest}.</source>
      <translation>Ein Raster mit {divisions} Teilungen ist zu fein. Hier gehen höchstens {finest}.</translation>
    </message>
    <message>
      <source>The grid needs at least 2 divisions.</source>
      <translation>Das Raster braucht mindestens 2 Teilungen.</translation>
    </message>
    <message>
      <source>No layout can carry the load on {joints}: no bars lead from there to supports that hold it that way.</source>
      <translation>Keine Anordnung trägt die Last an {joints}: Von dort führen keine Stäbe zu Lagern, die in dieser Richtung halten.</translation>
    </message>
    <message>
      <source>A layout is found for loads that stand still. Replace the traffic by load cases.</source>
      <translation>Eine Anordnung wird für ruhende Lasten gesucht. Den Verkehr durch Lastfälle ersetzen.</translation>
    </message>
    <message>
      <source>A layout needs "limits" with a "stress".</source>
      <translation>Eine Anordnung braucht "limits" mit "stress".</translation>
    </message>
    <message>
      <source>The linear programme has no solution: {cause}</source>
      <translation>Das lineare Programm hat keine Lösung: {cause}</translation>
    </message>
    <message>
      <source>The lines enclose no region. Draw a closed outline that the truss may fill.</source>
      <translation>Die Linien umschließen keinen Bereich. Einen geschlossenen Umriss zeichnen, den das Fachwerk füllen darf.</translation>
    </message>
    <message>
      <source>There is a deflection limit, but no combination has deflection as its purpose.</source>
      <translation>Es gibt eine Verformungsgrenze, aber keine Kombination für die Verformung.</translation>
    </message>
    <message>
      <source>No combination has strength as its purpose. Add one, or change a purpose.</source>
      <translation>Keine Kombination dient der Tragfähigkeit. Eine hinzufügen oder einen Zweck ändern.</translation>
    </message>
    <message>
      <source>Braces</source>
      <translation>Aussteifungen</translation>
    </message>
    <message>
      <source>Bracing</source>
      <translation>Aussteifung</translation>
    </message>
    <message>
      <source>the aluminium is not welded; with welds, {figure}</source>
      <translation>das Aluminium ist nicht geschweißt; mit Nähten: {figure}</translation>
    </message>
    <message>
      <source>The aluminium would pass if it were welded, too.</source>
      <translation>Das Aluminium bestünde auch geschweißt.</translation>
    </message>
    <message>
      <source>the joints of {bars}, under six depths long, are true pins; with rigid joints, {figure}</source>
      <translation>die Knoten von {bars}, kürzer als sechs Höhen, sind echte Gelenke; biegesteif: {figure}</translation>
    </message>
    <message>
      <source>Some members are under six depths long. It would pass with rigid joints, too.</source>
      <translation>Einige Stäbe sind kürzer als sechs Höhen. Es bestünde auch mit biegesteifen Knoten.</translation>
    </message>
    <message>
      <source>It has no welds</source>
      <translation>Es ist nicht geschweißt</translation>
    </message>
    <message>
      <source>Make the joints rigid</source>
      <translation>Knoten biegesteif machen</translation>
    </message>
    <message>
      <source>The support of {joints} holds down {force}. It would pass without that.</source>
      <translation>Das Lager an {joints} hält {force} gegen Abheben. Es bestünde auch ohne das.</translation>
    </message>
    <message>
      <source>the support of {joints} holds down {force}; without that, {figure}</source>
      <translation>das Lager an {joints} hält {force} gegen Abheben; sonst: {figure}</translation>
    </message>
    <message>
      <source>It is anchored</source>
      <translation>Es ist verankert</translation>
    </message>
    <message>
      <source>as plain welds</source>
      <translation>einfach verschweißt</translation>
    </message>
    <message>
      <source>bolted to gussets</source>
      <translation>an Knotenbleche geschraubt</translation>
    </message>
    <message>
      <source>welded to gussets</source>
      <translation>an Knotenbleche geschweißt</translation>
    </message>
    <message>
      <source>with dowels and steel plates</source>
      <translation>mit Stabdübeln und Stahlblechen</translation>
    </message>
    <message>
      <source>in this material</source>
      <translation>bei diesem Werkstoff</translation>
    </message>
    <message>
      <source>not checked: no rule here covers them</source>
      <translation>nicht geprüft: gilt hier keine Regel dafür</translation>
    </message>
    <message>
      <source>the connections at {joints} are made to suit; {way}, {figure}</source>
      <translation>die Verbindungen an {joints} passend ausgebildet werden; {way}: {figure}</translation>
    </message>
    <message>
      <source>No connection is given. Tried {way}, the joints reach {percent:.0f}%.</source>
      <translation>Es ist keine Verbindung angegeben. Versuchsweise {way} erreichen die Knoten {percent:.0f} %.</translation>
    </message>
    <message>
      <source>Add a connection</source>
      <translation>Anschluss hinzufügen</translation>
    </message>
    <message>
      <source>the loads include their safety factors; at {factor:.3g} times these, {figure}</source>
      <translation>die Lasten enthalten ihre Sicherheitsbeiwerte; beim {factor:.3g}-Fachen: {figure}</translation>
    </message>
    <message>
      <source>the loads include the weight of the truss, {mass}; with that added, {figure}</source>
      <translation>die Lasten das Gewicht des Fachwerks enthalten, {mass}; kommt es hinzu, {figure}</translation>
    </message>
    <message>
      <source>Self weight is not included. It would pass with it.</source>
      <translation>Eigengewicht ist nicht enthalten. Es bestünde auch damit.</translation>
    </message>
    <message>
      <source>Add code combinations</source>
      <translation>Normkombinationen hinzufügen</translation>
    </message>
    <message>
      <source>The loads have no factors. It would pass with {factor:.3g} on all.</source>
      <translation>Die Lasten haben keine Beiwerte. Es bestünde auch mit {factor:.3g} auf allen.</translation>
    </message>
    <message>
      <source>Self weight</source>
      <translation>Eigengewicht</translation>
    </message>
    <message>
      <source>Add self weight</source>
      <translation>Eigengewicht hinzufügen</translation>
    </message>
    <message>
      <source>It would pass with its loads on one part only, too.</source>
      <translation>Es bestünde auch mit Lasten auf nur einem Teil.</translation>
    </message>
    <message>
      <source>each load always acts everywhere at once; with more of it on one part, {figure}</source>
      <translation>jede Last stets überall zugleich wirkt; mit mehr davon auf einem Teil: {figure}</translation>
    </message>
    <message>
      <source>Add those combinations</source>
      <translation>Diese Kombinationen hinzufügen</translation>
    </message>
    <message>
      <source>it is held sideways at {joints}, against {force}</source>
      <translation>es an {joints} gegen {force} seitlich gehalten ist</translation>
    </message>
    <message>
      <source>Say what holds it</source>
      <translation>Angeben, was es hält</translation>
    </message>
    <message>
      <source>against twisting at {joints}</source>
      <translation>gegen Verdrehen an {joints}</translation>
    </message>
    <message>
      <source>it is held sideways against twisting at {joints}</source>
      <translation>es an {joints} seitlich gegen Verdrehen gehalten ist</translation>
    </message>
    <message>
      <source>, and </source>
      <translation> und </translation>
    </message>
    <message>
      <source>The supports at {joints} take a thrust of {force}. It would pass on walls that spread.</source>
      <translation>Die Auflager an {joints} nehmen einen Schub von {force} auf. Es bestünde auch auf nachgebenden Wänden.</translation>
    </message>
    <message>
      <source>the supports at {joints} do not give way to a thrust of {force}; on walls that spread, {figure}</source>
      <translation>die Auflager an {joints} einem Schub von {force} nicht nachgeben; auf nachgebenden Wänden: {figure}</translation>
    </message>
    <message>
      <source>They do not give way</source>
      <translation>Sie geben nicht nach</translation>
    </message>
    <message>
      <source>it falls over</source>
      <translation>es kippt um</translation>
    </message>
    <message>
      <source>{percent:.0f}% in {place}</source>
      <translation>{percent:.0f} % in {place}</translation>
    </message>
    <message>
      <source>joint {numbers}</source>
      <translation>Knoten {numbers}</translation>
    </message>
    <message>
      <source>it snaps through</source>
      <translation>es schlägt durch</translation>
    </message>
    <message>
      <source>it cannot be solved</source>
      <translation>es ist nicht lösbar</translation>
    </message>
    <message>
      <source>and with the other doubts, {figure}</source>
      <translation>zusammen mit den anderen Zweifeln {figure}</translation>
    </message>
    <message>
      <source>it lifts off</source>
      <translation>es hebt ab</translation>
    </message>
    <message>
      <source>it does not stand</source>
      <translation>es steht nicht</translation>
    </message>
    <message>
      <source>Connections</source>
      <translation>Anschlüsse</translation>
    </message>
    <message>
      <source>Eccentric joint</source>
      <translation>Exzentrischer Knoten</translation>
    </message>
    <message>
      <source>At its connection</source>
      <translation>Am Anschluss</translation>
    </message>
    <message>
      <source>Find sections that pass</source>
      <translation>Ausreichende Querschnitte suchen</translation>
    </message>
    <message>
      <source>Deflection</source>
      <translation>Verformung</translation>
    </message>
    <message>
      <source>Fails the deflection limit.</source>
      <translation>Verformungsgrenze überschritten.</translation>
    </message>
    <message>
      <source>Equilibrium</source>
      <translation>Lagesicherheit</translation>
    </message>
    <message>
      <source>Fails in equilibrium. {cause}</source>
      <translation>Die Lagesicherheit ist nicht erfüllt. {cause}</translation>
    </message>
    <message>
      <source>Anchor the bearing, or add weight</source>
      <translation>Das Lager verankern oder Gewicht hinzufügen</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>Eingaben</translation>
    </message>
    <message>
      <source>not checked: forces only</source>
      <translation>nicht nachgewiesen: nur Kräfte</translation>
    </message>
    <message>
      <source>Only the forces were asked for, so nothing is checked.</source>
      <translation>Es wurde nur nach den Kräften gefragt, daher wird nichts nachgewiesen.</translation>
    </message>
    <message>
      <source>No load acts on the truss.</source>
      <translation>Auf das Fachwerk wirkt keine Last.</translation>
    </message>
    <message>
      <source>No strength combination includes the load case {cases}.</source>
      <translation>Keine Tragfähigkeitskombination enthält den Lastfall {cases}.</translation>
    </message>
    <message>
      <source>{name} is {value:g}, and below 1 nothing passes.</source>
      <translation>{name} ist {value:g}, und unter 1 ist kein Nachweis erfüllt.</translation>
    </message>
    <message>
      <source>Members</source>
      <translation>Bauteile</translation>
    </message>
    <message>
      <source>not checked: shorter than the section is deep</source>
      <translation>nicht nachgewiesen: kürzer als die Querschnittshöhe</translation>
    </message>
    <message>
      <source>No code here covers the material of {bars}, so Yield and Euler stands in.</source>
      <translation>Keine Norm hier erfasst den Werkstoff von {bars}, daher gilt ersatzweise Fließen und Euler.</translation>
    </message>
    <message>
      <source>Codes are mixed: {rules} need different factors on the loads.</source>
      <translation>Normen sind gemischt: {rules} verlangen verschiedene Lastbeiwerte.</translation>
    </message>
    <message>
      <source>Codes are mixed: the loads are by {loads}, but {rules} checks them.</source>
      <translation>Normen sind gemischt: Die Lasten folgen {loads}, nachgewiesen wird aber nach {rules}.</translation>
    </message>
    <message>
      <source>passes</source>
      <translation>erfüllt</translation>
    </message>
    <message>
      <source>fails</source>
      <translation>nicht erfüllt</translation>
    </message>
    <message>
      <source>Whole truss</source>
      <translation>Gesamtes Fachwerk</translation>
    </message>
    <message>
      <source>not checked: it turns by more than 0.1 rad</source>
      <translation>nicht nachgewiesen: Er dreht sich um mehr als 0,1 rad</translation>
    </message>
    <message>
      <source>Fails as a whole: under {name} it falls over, since nothing holds {joint}.</source>
      <translation>Versagt als Ganzes: Unter {name} fällt es um, da nichts {joint} hält.</translation>
    </message>
    <message>
      <source>Hold it sideways</source>
      <translation>Seitlich halten</translation>
    </message>
    <message>
      <source>Factor on its forces at which it buckles in the built truss</source>
      <translation>Faktor auf seine Kräfte, bei dem er im gebauten Fachwerk knickt</translation>
    </message>
    <message>
      <source>Factor that its rule needs</source>
      <translation>Faktor, den seine Regel verlangt</translation>
    </message>
    <message>
      <source>Fails as a whole: under {name} it falls over. Nothing holds {joint} sideways.</source>
      <translation>Versagt als Ganzes: Unter {name} kippt es um. Nichts hält {joint} seitlich.</translation>
    </message>
    <message>
      <source>Fails as a whole: under {name} it buckles sideways in {bars}, most of all at {joint}.</source>
      <translation>Versagt als Ganzes: Unter {name} knickt es seitlich in {bars}, am stärksten an {joint}.</translation>
    </message>
    <message>
      <source>Fails as a whole: under {name}, nothing holds {bars} against twisting.</source>
      <translation>Versagt als Ganzes: Unter {name} hält nichts {bars} gegen Verdrehen.</translation>
    </message>
    <message>
      <source>Fails as a whole: under {name} it buckles or tips between its joints, in {bars}.</source>
      <translation>Versagt als Ganzes: Unter {name} knickt oder kippt es zwischen seinen Knoten, in {bars}.</translation>
    </message>
    <message>
      <source>Fails as a whole: it buckles or snaps through under {name}, in {bars}, most of all at {joint}.</source>
      <translation>Versagt als Ganzes: Es knickt oder schlägt durch unter {name}, in {bars}, am stärksten an {joint}.</translation>
    </message>
    <message>
      <source>Factor on the load that was reached, with an imperfection</source>
      <translation>Erreichter Lastfaktor, mit einer Imperfektion</translation>
    </message>
    <message>
      <source>Show how it buckles</source>
      <translation>Knickfigur zeigen</translation>
    </message>
    <message>
      <source>{label} was saved by a newer Truss workbench (format version {version}). It is left unchanged; update the workbench.</source>
      <translation>{label} stammt aus einer neueren Version des Arbeitsbereichs (Format {version}). Es bleibt unverändert; bitte aktualisieren.</translation>
    </message>
    <message>
      <source>Out of date: an input changed. Recompute the document.</source>
      <translation>Veraltet: Eine Eingabe hat sich geändert. Das Dokument neu berechnen.</translation>
    </message>
    <message>
      <source>The truss was deleted.</source>
      <translation>Das Fachwerk wurde gelöscht.</translation>
    </message>
    <message>
      <source>Out of date: an input changed while recomputes are switched off.</source>
      <translation>Veraltet: Eine Eingabe hat sich geändert, während Neuberechnungen abgeschaltet sind.</translation>
    </message>
    <message>
      <source>Not used: drag it onto a truss.</source>
      <translation>Nicht verwendet: auf ein Fachwerk ziehen.</translation>
    </message>
    <message>
      <source>{label} has no result. {status}</source>
      <translation>{label} hat kein Ergebnis. {status}</translation>
    </message>
    <message>
      <source>There is no result because {label} failed to recompute: {cause}</source>
      <translation>Kein Ergebnis, weil {label} nicht neu berechnet werden konnte: {cause}</translation>
    </message>
    <message>
      <source>Problem: {text}</source>
      <translation>Problem: {text}</translation>
    </message>
    <message>
      <source>References must be in the same document as the truss.</source>
      <translation>Bezüge müssen im selben Dokument liegen wie das Fachwerk.</translation>
    </message>
    <message>
      <source>box must be two opposite corners.</source>
      <translation>box muss aus zwei gegenüberliegenden Ecken bestehen.</translation>
    </message>
    <message>
      <source>Solving needs the Python package scipy. Run this in a terminal, then restart FreeCAD: {command}</source>
      <translation>Zum Rechnen fehlt das Python-Paket scipy. Dies in einem Terminal ausführen, dann FreeCAD neu starten: {command}</translation>
    </message>
    <message>
      <source>Solving {label}</source>
      <translation>{label} wird berechnet</translation>
    </message>
    <message>
      <source>Next, add a support: pick joints and press Support. Until then the truss is a mechanism.</source>
      <translation>Nun ein Lager hinzufügen: Knoten wählen und Lager drücken. Bis dahin ist das Fachwerk ein Mechanismus.</translation>
    </message>
    <message>
      <source>Other marked objects: {count}.</source>
      <translation>Weitere markierte Objekte: {count}.</translation>
    </message>
    <message>
      <source>{name} must have three parts, X, Y and Z, not {value!r}</source>
      <translation>{name} muss drei Teile haben, X, Y und Z, nicht {value!r}</translation>
    </message>
    <message>
      <source>{name} is not a finite number</source>
      <translation>{name} ist keine endliche Zahl</translation>
    </message>
    <message>
      <source>{name} must be {wanted}, not {value!r}</source>
      <translation>{name} muss {wanted} sein, nicht {value!r}</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automatisch</translation>
    </message>
    <message>
      <source>What the Truss workbench takes this object for</source>
      <translation>Wofür der Arbeitsbereich dieses Objekt hält</translation>
    </message>
    <message>
      <source>The oldest format that holds this object</source>
      <translation>Das älteste Format, das dieses Objekt fasst</translation>
    </message>
    <message>
      <source>The state of this object, or what is wrong with it</source>
      <translation>Der Zustand dieses Objekts oder sein Fehler</translation>
    </message>
    <message>
      <source>Writing {label}</source>
      <translation>{label} wird geschrieben</translation>
    </message>
    <message>
      <source>a plain number</source>
      <translation>eine reine Zahl</translation>
    </message>
    <message>
      <source>a number in {unit} or a quantity of that kind</source>
      <translation>eine Zahl in {unit} oder eine Größe dieser Art</translation>
    </message>
    <message>
      <source>Where the bar ends, if only one joint is picked</source>
      <translation>Wo der Stab endet, wenn nur ein Knoten gewählt ist</translation>
    </message>
    <message>
      <source>pick one joint or two, and no line.</source>
      <translation>Wählen Sie einen oder zwei Knoten und keine Linie.</translation>
    </message>
    <message>
      <source>it has no length. Pick a second joint, or type where it ends.</source>
      <translation>Er hat keine Länge. Wählen Sie einen zweiten Knoten oder geben Sie sein Ende ein.</translation>
    </message>
    <message>
      <source>"{name}" names several profiles. Write one of {near}.</source>
      <translation>„{name}“ bezeichnet mehrere Profile. Eines davon angeben: {near}.</translation>
    </message>
    <message>
      <source>There is no profile "{name}". Similar: {near}.</source>
      <translation>Es gibt kein Profil „{name}“. Ähnlich: {near}.</translation>
    </message>
    <message>
      <source>Steel</source>
      <translation>Stahl</translation>
    </message>
    <message>
      <source>Timber</source>
      <translation>Holz</translation>
    </message>
    <message>
      <source>Aluminium</source>
      <translation>Aluminium</translation>
    </message>
    <message>
      <source>FreeCAD's cards</source>
      <translation>Karten von FreeCAD</translation>
    </message>
    <message>
      <source>none</source>
      <translation>keine</translation>
    </message>
    <message>
      <source>There is no material card "{name}". Similar: {near}.</source>
      <translation>Es gibt keine Materialkarte „{name}“. Ähnlich: {near}.</translation>
    </message>
    <message>
      <source>{name}, changed</source>
      <translation>{name}, geändert</translation>
    </message>
    <message>
      <source>{count} of {all} bars have no bar set, so {section} in {material} stands in.</source>
      <translation>{count} von {all} Stäben haben keine Stabgruppe, daher gilt ersatzweise {section} aus {material}.</translation>
    </message>
    <message>
      <source>Stand-in</source>
      <translation>Ersatz</translation>
    </message>
    <message>
      <source>Later bar sets override all its bars.</source>
      <translation>Spätere Stabgruppen überschreiben alle ihre Stäbe.</translation>
    </message>
    <message>
      <source>not checked: a timber profile needs a timber class</source>
      <translation>nicht nachgewiesen: Ein Holzprofil braucht eine Festigkeitsklasse</translation>
    </message>
    <message>
      <source>Divisions must be from 0 to {most}.</source>
      <translation>Divisions muss zwischen 0 und {most} liegen.</translation>
    </message>
    <message>
      <source>As the truss</source>
      <translation>Wie das Fachwerk</translation>
    </message>
    <message>
      <source>Both ways</source>
      <translation>Zug und Druck</translation>
    </message>
    <message>
      <source>Tension only</source>
      <translation>Nur Zug</translation>
    </message>
    <message>
      <source>Compression only</source>
      <translation>Nur Druck</translation>
    </message>
    <message>
      <source>Not timber</source>
      <translation>Kein Holz</translation>
    </message>
    <message>
      <source>Upright</source>
      <translation>Hochkant</translation>
    </message>
    <message>
      <source>Flat</source>
      <translation>Flach</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Keines</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Start</translation>
    </message>
    <message>
      <source>End</source>
      <translation>Ende</translation>
    </message>
    <message>
      <source>The shape of the cross-section</source>
      <translation>Die Form des Querschnitts</translation>
    </message>
    <message>
      <source>The catalogue profile that the dimensions came from</source>
      <translation>Das Katalogprofil, aus dem die Maße stammen</translation>
    </message>
    <message>
      <source>The area that is used</source>
      <translation>Die verwendete Fläche</translation>
    </message>
    <message>
      <source>About the weakest axis</source>
      <translation>Um die schwächste Achse</translation>
    </message>
    <message>
      <source>The outer perimeter that is used</source>
      <translation>Der verwendete äußere Umfang</translation>
    </message>
    <message>
      <source>A name for the report. The values below are what counts</source>
      <translation>Ein Name für den Bericht. Es zählen die Werte darunter</translation>
    </message>
    <message>
      <source>Its strengths then come from the class</source>
      <translation>Die Festigkeiten kommen dann aus der Klasse</translation>
    </message>
    <message>
      <source>Modulus of elasticity</source>
      <translation>Elastizitätsmodul</translation>
    </message>
    <message>
      <source>For mass and self weight</source>
      <translation>Für Masse und Eigengewicht</translation>
    </message>
    <message>
      <source>With 0 the bars are not checked</source>
      <translation>Bei 0 werden die Stäbe nicht nachgewiesen</translation>
    </message>
    <message>
      <source>For the net section. 0 means unknown</source>
      <translation>Für den Nettoquerschnitt. 0 heißt unbekannt</translation>
    </message>
    <message>
      <source>For Yield and Euler, if it is not the yield strength, as in balsa. 0 means the same</source>
      <translation>Für Fließen und Euler, falls sie nicht die Streckgrenze ist, wie bei Balsa. 0 bedeutet dieselbe</translation>
    </message>
    <message>
      <source>Coefficient of thermal expansion</source>
      <translation>Wärmeausdehnungskoeffizient</translation>
    </message>
    <message>
      <source>A one-way bar goes slack under the other sign</source>
      <translation>Ein einseitig wirkender Stab wird beim anderen Vorzeichen schlaff</translation>
    </message>
    <message>
      <source>How the ends of these bars are joined</source>
      <translation>Wie die Enden dieser Stäbe anschließen</translation>
    </message>
    <message>
      <source>Mirrors the section in its upright plane, so that a leg or flange points the other way</source>
      <translation>Spiegelt den Querschnitt an seiner aufrechten Ebene, sodass ein Schenkel oder Flansch zur anderen Seite zeigt</translation>
    </message>
    <message>
      <source>Buckling length over the length between joints</source>
      <translation>Knicklänge geteilt durch die Länge zwischen den Knoten</translation>
    </message>
    <message>
      <source>For EN 1993-1-1</source>
      <translation>Für EN 1993-1-1</translation>
    </message>
    <message>
      <source>The area, or a round bar's diameter, runs linearly along each line</source>
      <translation>Die Fläche oder der Durchmesser eines Rundstabs verläuft linear entlang jeder Linie</translation>
    </message>
    <message>
      <source>At the end of the line</source>
      <translation>Am Ende der Linie</translation>
    </message>
    <message>
      <source>The modulus runs linearly along each line</source>
      <translation>Der Modul verläuft linear entlang jeder Linie</translation>
    </message>
    <message>
      <source>0 is exact. Otherwise the number of classic linear elements in each bar</source>
      <translation>0 ist exakt. Sonst die Zahl klassischer linearer Elemente je Stab</translation>
    </message>
    <message>
      <source>Swap the start and end of the lines</source>
      <translation>Anfang und Ende der Linien vertauschen</translation>
    </message>
    <message>
      <source>Outer diameter</source>
      <translation>Außendurchmesser</translation>
    </message>
    <message>
      <source>Overall height</source>
      <translation>Gesamthöhe</translation>
    </message>
    <message>
      <source>Overall width</source>
      <translation>Gesamtbreite</translation>
    </message>
    <message>
      <source>Of the wall, web or leg</source>
      <translation>Von Wand, Steg oder Schenkel</translation>
    </message>
    <message>
      <source>Of the flanges; the mean if they slope</source>
      <translation>Der Flansche; bei Neigung der Mittelwert</translation>
    </message>
    <message>
      <source>The slope of the inner face of the flanges, such as 0.14</source>
      <translation>Die Neigung der Flanschinnenseite, etwa 0,14</translation>
    </message>
    <message>
      <source>Sets the corner radii and the buckling curve of a tube</source>
      <translation>Bestimmt Eckradien und Knicklinie eines Rohrs</translation>
    </message>
    <message>
      <source>Of the fillets between web and flange, or between the legs</source>
      <translation>Der Ausrundung zwischen Steg und Flansch oder zwischen den Schenkeln</translation>
    </message>
    <message>
      <source>Of the tips of the flanges or legs</source>
      <translation>Der Flansch- oder Schenkelkanten</translation>
    </message>
    <message>
      <source>Area of the cross-section</source>
      <translation>Querschnittsfläche</translation>
    </message>
    <message>
      <source>Least principal second moment of area. With 0, buckling is not checked</source>
      <translation>Kleinstes Hauptträgheitsmoment. Bei 0 wird Knicken nicht nachgewiesen</translation>
    </message>
    <message>
      <source>For loads by surface traction</source>
      <translation>Für Mantellasten</translation>
    </message>
    <message>
      <source>An end of each line that is pinned all the same</source>
      <translation>Ein Ende jeder Linie, das trotzdem gelenkig ist</translation>
    </message>
    <message>
      <source>Turns the section about the bar</source>
      <translation>Dreht den Querschnitt um den Stab</translation>
    </message>
    <message>
      <source>Upright has the height in the plane of the truss, or in space in the bar's upright plane</source>
      <translation>Hochkant liegt die Höhe in der Fachwerkebene, im Raum in der lotrechten Ebene des Stabs</translation>
    </message>
    <message>
      <source>The buckling length out of that plane. 0 means as the truss is held</source>
      <translation>Die Knicklänge aus dieser Ebene. 0 heißt: wie das Fachwerk gehalten ist</translation>
    </message>
    <message>
      <source>By which leg a single angle is joined</source>
      <translation>An welchem Schenkel ein Einzelwinkel angeschlossen ist</translation>
    </message>
    <message>
      <source>The number of holes in one cross-section</source>
      <translation>Die Zahl der Löcher in einem Querschnitt</translation>
    </message>
    <message>
      <source>Of each hole</source>
      <translation>Jedes Lochs</translation>
    </message>
    <message>
      <source>The ends have a coarse metric thread</source>
      <translation>Die Enden haben metrisches Regelgewinde</translation>
    </message>
    <message>
      <source>In tension, in place of what holes and threads leave. 0 means not given</source>
      <translation>Bei Zug, anstelle dessen, was Löcher und Gewinde übrig lassen. 0 heißt nicht angegeben</translation>
    </message>
    <message>
      <source>For aluminium, which a weld softens</source>
      <translation>Für Aluminium, das eine Schweißnaht entfestigt</translation>
    </message>
    <message>
      <source>Between the backs of the two halves</source>
      <translation>Zwischen den Rücken der beiden Hälften</translation>
    </message>
    <message>
      <source>For bending along the height, if that is more than Inertia</source>
      <translation>Für Biegung in Richtung der Höhe, falls größer als Inertia</translation>
    </message>
    <message>
      <source>With 0 it twists as easily as a thin open section</source>
      <translation>Bei 0 verdrillt er sich so leicht wie ein dünner offener Querschnitt</translation>
    </message>
    <message>
      <source>The number of bolts one behind the other</source>
      <translation>Die Zahl der Schrauben hintereinander</translation>
    </message>
    <message>
      <source>Between those bolts. 0 takes the least</source>
      <translation>Zwischen diesen Schrauben. 0 nimmt den kleinsten Abstand</translation>
    </message>
    <message>
      <source>only a round bar or plain values can taper. Switch TaperSection off, or change the section.</source>
      <translation>nur ein Rundstab oder reine Werte können konisch sein. TaperSection ausschalten oder den Querschnitt ändern.</translation>
    </message>
    <message>
      <source>pick one face for its section.</source>
      <translation>genau eine Fläche als Querschnitt wählen.</translation>
    </message>
    <message>
      <source>the face picked for its section is not flat.</source>
      <translation>die als Querschnitt gewählte Fläche ist nicht eben.</translation>
    </message>
    <message>
      <source>{label} has other faces now. Pick the section's face again.</source>
      <translation>{label} hat jetzt andere Flächen. Die Querschnittsfläche neu wählen.</translation>
    </message>
    <message>
      <source>{label} does not give exactly one face for the section.</source>
      <translation>{label} ergibt nicht genau eine Fläche für den Querschnitt.</translation>
    </message>
    <message>
      <source>Acts on 1 joint.</source>
      <translation>Wirkt auf 1 Knoten.</translation>
    </message>
    <message>
      <source>Acts on 1 bar.</source>
      <translation>Wirkt auf 1 Stab.</translation>
    </message>
    <message>
      <source>its load case has no name.</source>
      <translation>der Lastfall hat keinen Namen.</translation>
    </message>
    <message>
      <source>Acts on {count} joints.</source>
      <translation>Wirkt auf {count} Knoten.</translation>
    </message>
    <message>
      <source>Acts on {count} bars.</source>
      <translation>Wirkt auf {count} Stäbe.</translation>
    </message>
    <message>
      <source>Both</source>
      <translation>Beides</translation>
    </message>
    <message>
      <source>Strength</source>
      <translation>Tragfähigkeit</translation>
    </message>
    <message>
      <source>A load case</source>
      <translation>Ein Lastfall</translation>
    </message>
    <message>
      <source>Its factor; 0 leaves it out</source>
      <translation>Sein Faktor; 0 lässt ihn weg</translation>
    </message>
    <message>
      <source>Its name in the results. Empty means its label</source>
      <translation>Der Name in den Ergebnissen. Leer heißt: die Bezeichnung</translation>
    </message>
    <message>
      <source>Which checks use this combination</source>
      <translation>Welche Nachweise diese Kombination verwenden</translation>
    </message>
    <message>
      <source>For timber: how long its shortest load lasts</source>
      <translation>Für Holz: wie lange die kürzeste Last dauert</translation>
    </message>
    <message>
      <source>it has no load case yet.</source>
      <translation>sie hat noch keinen Lastfall.</translation>
    </message>
    <message>
      <source>another combination has the same name.</source>
      <translation>eine andere Kombination hat denselben Namen.</translation>
    </message>
    <message>
      <source>no load is in the case "{case}".</source>
      <translation>im Lastfall „{case}“ ist keine Last.</translation>
    </message>
    <message>
      <source>All joints</source>
      <translation>Alle Knoten</translation>
    </message>
    <message>
      <source>How the bars are joined</source>
      <translation>Wie die Stäbe verbunden sind</translation>
    </message>
    <message>
      <source>A rod on a bolted gusset gets a pin</source>
      <translation>Ein Rundstab am geschraubten Knotenblech erhält einen Bolzen</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Art</translation>
    </message>
    <message>
      <source>Move the braces off the joint's centre to give them a gap</source>
      <translation>Die Streben aus der Knotenmitte rücken, damit ein Spalt entsteht</translation>
    </message>
    <message>
      <source>Between the toes of the braces. An overlap is negative</source>
      <translation>Zwischen den Spitzen der Streben. Eine Überlappung ist negativ</translation>
    </message>
    <message>
      <source>A plate of 1.5 walls, and at least 10 mm, stands in each knee</source>
      <translation>In jeder Ecke steht ein Blech von 1,5 Wanddicken und mindestens 10 mm</translation>
    </message>
    <message>
      <source>This allows overlaps of up to 80%</source>
      <translation>Das erlaubt Überlappungen bis 80 %</translation>
    </message>
    <message>
      <source>Of the bolts, dowels or pins</source>
      <translation>Der Schrauben, Stabdübel oder Bolzen</translation>
    </message>
    <message>
      <source>Of their steel</source>
      <translation>Ihres Stahls</translation>
    </message>
    <message>
      <source>At each end of a bar. With 0 the number is found</source>
      <translation>An jedem Stabende. Bei 0 wird die Anzahl ermittelt</translation>
    </message>
    <message>
      <source>From the end of the bar to its first hole. 0 takes the usual</source>
      <translation>Vom Stabende bis zum ersten Loch. 0 nimmt das Übliche</translation>
    </message>
    <message>
      <source>Between holes along the bar. 0 takes the usual</source>
      <translation>Zwischen den Löchern längs des Stabs. 0 nimmt das Übliche</translation>
    </message>
    <message>
      <source>Of the fillet welds</source>
      <translation>Der Kehlnähte</translation>
    </message>
    <message>
      <source>Along each side of a bar. With 0 the length is found</source>
      <translation>An jeder Seite eines Stabs. Bei 0 wird die Länge ermittelt</translation>
    </message>
    <message>
      <source>Of each plate</source>
      <translation>Jedes Blechs</translation>
    </message>
    <message>
      <source>Of the plates</source>
      <translation>Der Bleche</translation>
    </message>
    <message>
      <source>One on each face, in place of one in a slot</source>
      <translation>Eines auf jeder Seite statt eines im Schlitz</translation>
    </message>
    <message>
      <source>Set the gap</source>
      <translation>Spalt vorgeben</translation>
    </message>
    <message>
      <source>Gap</source>
      <translation>Spalt</translation>
    </message>
    <message>
      <source>Plates in knees</source>
      <translation>Bleche in den Ecken</translation>
    </message>
    <message>
      <source>Hidden toes welded</source>
      <translation>Verdeckte Spitzen geschweißt</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Bemessen</translation>
    </message>
    <message>
      <source>Grade</source>
      <translation>Güte</translation>
    </message>
    <message>
      <source>Number</source>
      <translation>Anzahl</translation>
    </message>
    <message>
      <source>End distance</source>
      <translation>Endabstand</translation>
    </message>
    <message>
      <source>Pitch</source>
      <translation>Lochabstand</translation>
    </message>
    <message>
      <source>Throat</source>
      <translation>Nahtdicke</translation>
    </message>
    <message>
      <source>Weld length</source>
      <translation>Nahtlänge</translation>
    </message>
    <message>
      <source>Plate</source>
      <translation>Blech</translation>
    </message>
    <message>
      <source>Yield strength</source>
      <translation>Streckgrenze</translation>
    </message>
    <message>
      <source>Tensile strength</source>
      <translation>Zugfestigkeit</translation>
    </message>
    <message>
      <source>Outer plates</source>
      <translation>Außenbleche</translation>
    </message>
    <message>
      <source>The pattern of the bars</source>
      <translation>Die Anordnung der Stäbe</translation>
    </message>
    <message>
      <source>Along X</source>
      <translation>Entlang X</translation>
    </message>
    <message>
      <source>Between the chords, or the rise of a roof</source>
      <translation>Zwischen den Gurten, oder die Höhe eines Dachs</translation>
    </message>
    <message>
      <source>The number of panels along the span</source>
      <translation>Die Zahl der Felder entlang der Spannweite</translation>
    </message>
    <message>
      <source>Along Y. 0 means the span of a roof grid, or 1.2 depths of a girder</source>
      <translation>In Y-Richtung. 0 bedeutet die Spannweite eines Dachrosts oder 1,2 Höhen eines Trägers</translation>
    </message>
    <message>
      <source>Of a roof grid along Y. 0 means as many as along the span</source>
      <translation>Eines Raumfachwerks entlang Y. 0 heißt: so viele wie entlang der Spannweite</translation>
    </message>
    <message>
      <source>The joints, in mm</source>
      <translation>Die Knoten, in mm</translation>
    </message>
    <message>
      <source>Two joint numbers, counted from 1, for each bar</source>
      <translation>Zwei Knotennummern je Stab, ab 1 gezählt</translation>
    </message>
    <message>
      <source>What was doubtful in the file. Empty this once it is settled</source>
      <translation>Was in der Datei zweifelhaft war. Nach der Klärung leeren</translation>
    </message>
    <message>
      <source>Of the rafters. 0 means that Depth gives the rise</source>
      <translation>Der Sparren. 0 bedeutet, dass Depth die Höhe angibt</translation>
    </message>
    <message>
      <source>Of the rafters beyond the bearings, on the level</source>
      <translation>Der Sparren über die Lager hinaus, waagerecht gemessen</translation>
    </message>
    <message>
      <source>The load runs linearly along each line</source>
      <translation>Die Last verläuft linear entlang jeder Linie</translation>
    </message>
    <message>
      <source>The roof or deck that brings this load is fixed to these bars, and is braced, so that it holds them sideways</source>
      <translation>Das Dach oder die Decke, die diese Last bringt, ist an diesen Stäben befestigt und ausgesteift und hält sie daher seitlich</translation>
    </message>
    <message>
      <source>Reversed</source>
      <translation>Umgekehrt</translation>
    </message>
    <message>
      <source>Varying</source>
      <translation>Veränderlich</translation>
    </message>
    <message>
      <source>Its roof or deck holds these bars</source>
      <translation>Ihr Dach oder ihre Decke hält diese Stäbe</translation>
    </message>
    <message>
      <source>True length</source>
      <translation>Wahre Länge</translation>
    </message>
    <message>
      <source>Projected length</source>
      <translation>Projizierte Länge</translation>
    </message>
    <message>
      <source>Square to line</source>
      <translation>Senkrecht zur Linie</translation>
    </message>
    <message>
      <source>Area load</source>
      <translation>Flächenlast</translation>
    </message>
    <message>
      <source>Downwards, or onto the outside. Suction is negative</source>
      <translation>Nach unten oder auf die Außenseite. Sog ist negativ</translation>
    </message>
    <message>
      <source>The width that this truss carries</source>
      <translation>Die Einflussbreite dieses Fachwerks</translation>
    </message>
    <message>
      <source>As roofing, snow and wind are given</source>
      <translation>Wie Dachdeckung, Schnee und Wind angegeben werden</translation>
    </message>
    <message>
      <source>Pressure</source>
      <translation>Flächendruck</translation>
    </message>
    <message>
      <source>Truss spacing</source>
      <translation>Binderabstand</translation>
    </message>
    <message>
      <source>Acts on</source>
      <translation>Wirkt auf</translation>
    </message>
    <message>
      <source>give its Spacing: the width of roof or wall that this truss carries.</source>
      <translation>Spacing angeben: die Dach- oder Wandbreite, die dieses Fachwerk trägt.</translation>
    </message>
    <message>
      <source>an upright line in the middle of the truss has no outside. Use a line load there.</source>
      <translation>eine lotrechte Linie in Fachwerkmitte hat keine Außenseite. Dort eine Linienlast verwenden.</translation>
    </message>
    <message>
      <source>Axial load</source>
      <translation>Längslast</translation>
    </message>
    <message>
      <source>Along each line, from its start towards its end</source>
      <translation>Entlang jeder Linie, vom Anfang zum Ende</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>Last</translation>
    </message>
    <message>
      <source>At the end</source>
      <translation>Am Ende</translation>
    </message>
    <message>
      <source>Body force</source>
      <translation>Volumenkraft</translation>
    </message>
    <message>
      <source>Force per volume along each line</source>
      <translation>Kraft je Volumen entlang jeder Linie</translation>
    </message>
    <message>
      <source>Per volume</source>
      <translation>Je Volumen</translation>
    </message>
    <message>
      <source>Force</source>
      <translation>Kraft</translation>
    </message>
    <message>
      <source>Acts in full on each joint, along this global axis</source>
      <translation>Wirkt voll auf jeden Knoten, entlang dieser globalen Achse</translation>
    </message>
    <message>
      <source>Acts in full on each joint, about this global axis</source>
      <translation>Wirkt in voller Größe an jedem Knoten, um diese globale Achse</translation>
    </message>
    <message>
      <source>Along {axis}</source>
      <translation>Entlang {axis}</translation>
    </message>
    <message>
      <source>Moment about {axis}</source>
      <translation>Moment um {axis}</translation>
    </message>
    <message>
      <source>Per length projected across the load, as snow is given</source>
      <translation>Je Länge, quer zur Last projiziert, wie bei Schnee</translation>
    </message>
    <message>
      <source>Line load</source>
      <translation>Linienlast</translation>
    </message>
    <message>
      <source>StartAt and StopAt are fractions of the line from 0 to 1, and StartAt is the lesser.</source>
      <translation>StartAt und StopAt sind Anteile der Linie von 0 bis 1, und StartAt ist der kleinere.</translation>
    </message>
    <message>
      <source>Load per length along this global axis</source>
      <translation>Last je Länge entlang dieser globalen Achse</translation>
    </message>
    <message>
      <source>Where the load starts, as a fraction of each line</source>
      <translation>Wo die Last beginnt, als Anteil jeder Linie</translation>
    </message>
    <message>
      <source>Where the load ends, as a fraction of each line</source>
      <translation>Wo die Last endet, als Anteil jeder Linie</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Von</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Bis</translation>
    </message>
    <message>
      <source>Where the load ends</source>
      <translation>Wo die Last endet</translation>
    </message>
    <message>
      <source>End, along {axis}</source>
      <translation>Ende, entlang {axis}</translation>
    </message>
    <message>
      <source>Misfit</source>
      <translation>Längenfehler</translation>
    </message>
    <message>
      <source>How much too long each line was made</source>
      <translation>Um wie viel jede Linie zu lang gefertigt wurde</translation>
    </message>
    <message>
      <source>Too long by</source>
      <translation>Zu lang um</translation>
    </message>
    <message>
      <source>Force on line</source>
      <translation>Kraft auf Linie</translation>
    </message>
    <message>
      <source>Where the force acts, as a fraction of each line from its start</source>
      <translation>Wo die Kraft wirkt, als Anteil jeder Linie ab ihrem Anfang</translation>
    </message>
    <message>
      <source>At</source>
      <translation>Bei</translation>
    </message>
    <message>
      <source>At is a fraction of the line from 0 to 1, not {value:g}.</source>
      <translation>At ist ein Anteil der Linie von 0 bis 1, nicht {value:g}.</translation>
    </message>
    <message>
      <source>Pretension</source>
      <translation>Vorspannung</translation>
    </message>
    <message>
      <source>The force that each line would have if its ends could not move</source>
      <translation>Die Kraft, die jede Linie bei unverschieblichen Enden hätte</translation>
    </message>
    <message>
      <source>Acceleration of gravity</source>
      <translation>Fallbeschleunigung</translation>
    </message>
    <message>
      <source>Zero means the truss's own down</source>
      <translation>Null heißt: das Unten des Fachwerks</translation>
    </message>
    <message>
      <source>Gravity</source>
      <translation>Schwerkraft</translation>
    </message>
    <message>
      <source>Towards</source>
      <translation>Richtung</translation>
    </message>
    <message>
      <source>A rise is positive</source>
      <translation>Erwärmung ist positiv</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Änderung</translation>
    </message>
    <message>
      <source>Traction</source>
      <translation>Mantellast</translation>
    </message>
    <message>
      <source>Force per surface area along each line</source>
      <translation>Kraft je Mantelfläche entlang jeder Linie</translation>
    </message>
    <message>
      <source>Per surface</source>
      <translation>Je Fläche</translation>
    </message>
    <message>
      <source>traction needs a perimeter. Give the bar set one.</source>
      <translation>eine Mantellast braucht einen Umfang. Der Stabgruppe einen geben.</translation>
    </message>
    <message>
      <source>The kind of load</source>
      <translation>Die Art der Last</translation>
    </message>
    <message>
      <source>The load case</source>
      <translation>Der Lastfall</translation>
    </message>
    <message>
      <source>A load is of one kind, but this one is given as {kinds}. Make one of each.</source>
      <translation>Eine Last hat eine Art, diese ist aber als {kinds} angegeben. Je eine anlegen.</translation>
    </message>
    <message>
      <source>On each joint</source>
      <translation>Je Knoten</translation>
    </message>
    <message>
      <source>Sideways</source>
      <translation>Seitlich</translation>
    </message>
    <message>
      <source>Middle</source>
      <translation>Mitte</translation>
    </message>
    <message>
      <source>Top</source>
      <translation>Oben</translation>
    </message>
    <message>
      <source>Bottom</source>
      <translation>Unten</translation>
    </message>
    <message>
      <source>At each joint, as a U-frame gives it. 0 means rigid</source>
      <translation>An jedem Knoten, wie ein Halbrahmen sie gibt. 0 bedeutet starr</translation>
    </message>
    <message>
      <source>It also holds the chord against twisting, as a cross beam does</source>
      <translation>Hält den Gurt auch gegen Verdrehen, wie ein Querträger</translation>
    </message>
    <message>
      <source>Moment per radian. 0 means rigid</source>
      <translation>Moment je Radiant. 0 bedeutet starr</translation>
    </message>
    <message>
      <source>Sideways is out of the plane of the truss, or along a global axis</source>
      <translation>Seitlich heißt aus der Ebene des Fachwerks, sonst längs einer globalen Achse</translation>
    </message>
    <message>
      <source>The part of the chord's section that it holds</source>
      <translation>Der Teil des Gurtquerschnitts, den sie hält</translation>
    </message>
    <message>
      <source>Axes</source>
      <translation>Achsen</translation>
    </message>
    <message>
      <source>Roller</source>
      <translation>Loslager</translation>
    </message>
    <message>
      <source>Guide</source>
      <translation>Führung</translation>
    </message>
    <message>
      <source>Vector</source>
      <translation>Vektor</translation>
    </message>
    <message>
      <source>Edge</source>
      <translation>Kante</translation>
    </message>
    <message>
      <source>pick one straight edge for its slope.</source>
      <translation>eine gerade Kante für die Neigung wählen.</translation>
    </message>
    <message>
      <source>springs and clearance cannot be negative.</source>
      <translation>Federn und Spiel dürfen nicht negativ sein.</translation>
    </message>
    <message>
      <source>its displacement is not along a held direction, so nothing would move. Hold that direction.</source>
      <translation>die Verschiebung liegt in keiner gehaltenen Richtung, nichts würde sich bewegen. Diese Richtung halten.</translation>
    </message>
    <message>
      <source>Hold global axes, roll on a slope, or slide along one line</source>
      <translation>Globale Achsen halten, auf einer Schräge rollen oder entlang einer Linie gleiten</translation>
    </message>
    <message>
      <source>How the slope or the guide is given</source>
      <translation>Wie Schräge oder Führung angegeben sind</translation>
    </message>
    <message>
      <source>Of the slope or guide from the horizontal, rising to the right</source>
      <translation>Der Schräge oder Führung gegen die Waagerechte, nach rechts steigend</translation>
    </message>
    <message>
      <source>What a roller holds, or the line along which a guide slides</source>
      <translation>Was ein Loslager hält, oder die Linie, entlang der eine Führung gleitet</translation>
    </message>
    <message>
      <source>The load case of the imposed displacement</source>
      <translation>Der Lastfall der Zwangsverschiebung</translation>
    </message>
    <message>
      <source>Stiffness along this global axis</source>
      <translation>Steifigkeit entlang dieser globalen Achse</translation>
    </message>
    <message>
      <source>A stop that the joint can meet and leave again</source>
      <translation>Ein Anschlag, den der Knoten erreichen und wieder verlassen kann</translation>
    </message>
    <message>
      <source>From the joint towards the stop. Zero means down</source>
      <translation>Vom Knoten zum Anschlag. Null heißt nach unten</translation>
    </message>
    <message>
      <source>How far the joint moves before it meets the stop</source>
      <translation>Wie weit sich der Knoten bis zum Anschlag bewegt</translation>
    </message>
    <message>
      <source>its Direction is zero.</source>
      <translation>Direction ist null.</translation>
    </message>
    <message>
      <source>its edge does not say which way the roller bears. Give a vector instead.</source>
      <translation>die Kante sagt nicht, in welcher Richtung das Loslager trägt. Stattdessen einen Vektor angeben.</translation>
    </message>
    <message>
      <source>Hold the joint along this global axis</source>
      <translation>Den Knoten entlang dieser globalen Achse halten</translation>
    </message>
    <message>
      <source>Imposed along the held directions</source>
      <translation>Erzwungen entlang der gehaltenen Richtungen</translation>
    </message>
    <message>
      <source>Hold continuous or rigid bars against turning about this global axis</source>
      <translation>Durchlaufende oder biegesteife Stäbe gegen Drehung um diese globale Achse halten</translation>
    </message>
    <message>
      <source>Moment per radian about this global axis</source>
      <translation>Moment je Radiant um diese globale Achse</translation>
    </message>
    <message>
      <source>Bars</source>
      <translation>Stäbe</translation>
    </message>
    <message>
      <source>Deck</source>
      <translation>Fahrbahn</translation>
    </message>
    <message>
      <source>Single force</source>
      <translation>Einzelkraft</translation>
    </message>
    <message>
      <source>Crane trolley</source>
      <translation>Laufkatze</translation>
    </message>
    <message>
      <source>Its wheel loads are examples. Hoisting, skewing and braking are left out.</source>
      <translation>Die Radlasten sind Beispiele. Heben, Schräglauf und Bremsen fehlen.</translation>
    </message>
    <message>
      <source>Lane 1 only, 3 m wide, with α = 1. The other lanes, the remaining area and braking are left out.</source>
      <translation>Nur Fahrstreifen 1, 3 m breit, mit α = 1. Weitere Fahrstreifen, Restfläche und Bremsen fehlen.</translation>
    </message>
    <message>
      <source>The truck at its shortest, with the lane load. Longer spacings, the tandem, the pair of trucks over piers and the multiple presence factor are left out.</source>
      <translation>Der Lkw in kürzester Form, mit der Spurlast. Größere Abstände, das Tandem, das Lkw-Paar über Pfeilern und der Mehrspurfaktor fehlen.</translation>
    </message>
    <message>
      <source>The tandem, with the lane load. The truck and the multiple presence factor are left out.</source>
      <translation>Das Tandem, mit der Spurlast. Der Lkw und der Mehrspurfaktor fehlen.</translation>
    </message>
    <message>
      <source>The force of each axle in N, the front one first</source>
      <translation>Die Kraft jeder Achse in N, die vordere zuerst</translation>
    </message>
    <message>
      <source>From each axle to the next, in mm</source>
      <translation>Von jeder Achse zur nächsten, in mm</translation>
    </message>
    <message>
      <source>Covers just those parts of the lane where it does harm</source>
      <translation>Belegt nur die Teile der Spur, auf denen sie ungünstig wirkt</translation>
    </message>
    <message>
      <source>Multiplies the axles</source>
      <translation>Multipliziert die Achslasten</translation>
    </message>
    <message>
      <source>The part of the traffic that this truss carries, such as 0.5</source>
      <translation>Der Anteil des Verkehrs, den dieses Fachwerk trägt, etwa 0,5</translation>
    </message>
    <message>
      <source>Wheels on the bars bend them, and a deck loads the joints. Automatic is Bars if lines are picked</source>
      <translation>Räder auf den Stäben biegen sie, eine Fahrbahn belastet die Knoten. Automatisch heißt Stäbe, wenn Linien gewählt sind</translation>
    </message>
    <message>
      <source>The objects whose straight edges are the bars</source>
      <translation>Die Objekte, deren gerade Kanten die Stäbe sind</translation>
    </message>
    <message>
      <source>Bar sets, supports, loads and combinations. A later bar set overrides an earlier one</source>
      <translation>Stabgruppen, Lager, Lasten und Kombinationen. Eine spätere Stabgruppe überschreibt eine frühere</translation>
    </message>
    <message>
      <source>Where self weight acts. Automatic is -Y for a drawing on the XY plane, else -Z</source>
      <translation>Wohin das Eigengewicht wirkt. Automatisch ist -Y bei einer Zeichnung in der XY-Ebene, sonst -Z</translation>
    </message>
    <message>
      <source>The direction that is taken as down</source>
      <translation>Die Richtung, die als unten gilt</translation>
    </message>
    <message>
      <source>Warnings, and what was assumed</source>
      <translation>Warnungen und Annahmen</translation>
    </message>
    <message>
      <source>Whether the results belong to the present inputs</source>
      <translation>Ob die Ergebnisse zu den jetzigen Eingaben gehören</translation>
    </message>
    <message>
      <source>How the bars are joined against turning</source>
      <translation>Wie die Stäbe gegen Drehung verbunden sind</translation>
    </message>
    <message>
      <source>Ends closer than this are one joint. 0 means 0.1 mm, or a thousandth of a smaller model</source>
      <translation>Enden, die näher liegen, sind ein Knoten. 0 heißt 0,1 mm oder ein Tausendstel eines kleineren Modells</translation>
    </message>
    <message>
      <source>Make a joint where lines cross</source>
      <translation>Einen Knoten bilden, wo sich Linien kreuzen</translation>
    </message>
    <message>
      <source>Leave curved edges out instead of refusing them</source>
      <translation>Gekrümmte Kanten weglassen, statt sie abzulehnen</translation>
    </message>
    <message>
      <source>The rule by which bars are checked</source>
      <translation>Die Regel, nach der die Stäbe nachgewiesen werden</translation>
    </message>
    <message>
      <source>Against yield and against Euler buckling</source>
      <translation>Gegen Fließen und gegen Eulerknicken</translation>
    </message>
    <message>
      <source>Partial factor for cross-sections</source>
      <translation>Teilsicherheitsbeiwert für Querschnitte</translation>
    </message>
    <message>
      <source>Partial factor for buckling</source>
      <translation>Teilsicherheitsbeiwert für Knicken</translation>
    </message>
    <message>
      <source>The largest deflection allowed, anywhere along the bars. 0 means no limit</source>
      <translation>Die größte zulässige Durchbiegung, überall längs der Stäbe. 0 bedeutet keine Grenze</translation>
    </message>
    <message>
      <source>Find equilibrium in the deformed shape, as cables need</source>
      <translation>Gleichgewicht am verformten System suchen, wie es Seile brauchen</translation>
    </message>
    <message>
      <source>How a bar's mass counts in vibration</source>
      <translation>Wie die Masse eines Stabs beim Schwingen zählt</translation>
    </message>
    <message>
      <source>A load case whose downward loads count as mass in vibration</source>
      <translation>Ein Lastfall, dessen abwärts gerichtete Lasten beim Schwingen als Masse zählen</translation>
    </message>
    <message>
      <source>The case or combination that stiffens or softens the vibration. Empty means unloaded</source>
      <translation>Lastfall oder Kombination, die das Schwingen versteift oder erweicht. Leer heißt unbelastet</translation>
    </message>
    <message>
      <source>In which the sections are bought</source>
      <translation>In der die Profile gekauft werden</translation>
    </message>
    <message>
      <source>What the saw takes at each cut</source>
      <translation>Was die Säge bei jedem Schnitt nimmt</translation>
    </message>
    <message>
      <source>The largest displacement in any combination</source>
      <translation>Die größte Verschiebung aller Kombinationen</translation>
    </message>
    <message>
      <source>As the limit sees it: with sag between joints, and creep</source>
      <translation>Wie für den Grenzwert: mit Durchhang zwischen den Knoten und Kriechen</translation>
    </message>
    <message>
      <source>The largest bending moment in any combination</source>
      <translation>Das größte Biegemoment aller Kombinationen</translation>
    </message>
    <message>
      <source>The largest tension in any combination</source>
      <translation>Die größte Zugkraft aller Kombinationen</translation>
    </message>
    <message>
      <source>The largest compression in any combination, as a positive number</source>
      <translation>Die größte Druckkraft aller Kombinationen, als positive Zahl</translation>
    </message>
    <message>
      <source>The largest stress of either sign, as a positive number</source>
      <translation>Die betragsgrößte Spannung, als positive Zahl</translation>
    </message>
    <message>
      <source>The mass of all bars</source>
      <translation>Die Masse aller Stäbe</translation>
    </message>
    <message>
      <source>The highest utilisation of a bar or a connection; above 1 it fails. nan if a bar is not checked</source>
      <translation>Die höchste Ausnutzung eines Stabs oder Anschlusses; über 1 versagt er. nan, wenn ein Stab nicht nachgewiesen ist</translation>
    </message>
    <message>
      <source>The largest displacement over its limit</source>
      <translation>Die größte Verschiebung geteilt durch ihre Grenze</translation>
    </message>
    <message>
      <source>The least over the strength combinations. inf if the truss cannot buckle</source>
      <translation>Der kleinste der Tragfähigkeitskombinationen. inf, wenn das Fachwerk nicht knicken kann</translation>
    </message>
    <message>
      <source>Whether the checks pass</source>
      <translation>Ob die Nachweise erfüllt sind</translation>
    </message>
    <message>
      <source>The largest total strain energy of a combination</source>
      <translation>Die größte Formänderungsenergie einer Kombination</translation>
    </message>
    <message>
      <source>The degree of static indeterminacy. -1 without a result</source>
      <translation>Der Grad der statischen Unbestimmtheit. -1 ohne Ergebnis</translation>
    </message>
    <message>
      <source>Consistent</source>
      <translation>Konsistent</translation>
    </message>
    <message>
      <source>Lumped</source>
      <translation>Konzentriert</translation>
    </message>
    <message>
      <source>StockLength must be at least {least}.</source>
      <translation>StockLength muss mindestens {least} sein.</translation>
    </message>
    <message>
      <source>Take each piece of a curve between joints as a straight bar</source>
      <translation>Jedes Kurvenstück zwischen Knoten als geraden Stab nehmen</translation>
    </message>
    <message>
      <source>What one unit of the sources stands for</source>
      <translation>Wofür eine Einheit der Quellen steht</translation>
    </message>
    <message>
      <source>Partial factor for net sections</source>
      <translation>Teilsicherheitsbeiwert für Nettoquerschnitte</translation>
    </message>
    <message>
      <source>For timber: heated indoors, under cover, or in the weather</source>
      <translation>Für Holz: beheizter Innenraum, überdacht oder bewittert</translation>
    </message>
    <message>
      <source>How far apart the chords of a plane truss are held sideways. 0 means at every joint</source>
      <translation>In welchem Abstand die Gurte eines ebenen Fachwerks seitlich gehalten sind. 0 heißt an jedem Knoten</translation>
    </message>
    <message>
      <source>The conditions that you vouch for, such as 'holding down'</source>
      <translation>Die Bedingungen, für die Sie einstehen, etwa 'holding down'</translation>
    </message>
    <message>
      <source>The kind of each load case, for creep and equilibrium</source>
      <translation>Die Art jedes Lastfalls, für Kriechen und Lagesicherheit</translation>
    </message>
    <message>
      <source>The force in N for which a condition was confirmed</source>
      <translation>Die Kraft in N, für die eine Bedingung bestätigt wurde</translation>
    </message>
    <message>
      <source>Designs that were kept under a name</source>
      <translation>Entwürfe, die unter einem Namen aufbewahrt sind</translation>
    </message>
    <message>
      <source>Add combinations with the loads on one part of the truss</source>
      <translation>Kombinationen mit Lasten auf einem Teil des Fachwerks hinzufügen</translation>
    </message>
    <message>
      <source>240 limits the deflection to L/240. 0 means no such limit</source>
      <translation>240 begrenzt die Durchbiegung auf L/240. 0 heißt keine solche Grenze</translation>
    </message>
    <message>
      <source>{name} must be made of the letters x, y and z, such as "xy", not {value!r}</source>
      <translation>{name} muss aus den Buchstaben x, y und z bestehen, etwa "xy", nicht {value!r}</translation>
    </message>
    <message>
      <source>The sources of a truss must be in one open document.</source>
      <translation>Die Quellen eines Fachwerks müssen in einem offenen Dokument liegen.</translation>
    </message>
    <message>
      <source>Give only one of fixed, roller and guide.</source>
      <translation>Nur eines von fixed, roller und guide angeben.</translation>
    </message>
    <message>
      <source>factors must map case names to numbers, such as {"Dead": 1.35}.</source>
      <translation>factors muss Lastfallnamen auf Zahlen abbilden, etwa {"Dead": 1.35}.</translation>
    </message>
    <message>
      <source>kinds must map case names to kinds, such as {"G": "Permanent"}.</source>
      <translation>kinds muss Lastfallnamen auf Arten abbilden, etwa {"G": "Permanent"}.</translation>
    </message>
    <message>
      <source>Sideways restraint</source>
      <translation>Seitliche Halterung</translation>
    </message>
    <message>
      <source>Chords</source>
      <translation>Gurte</translation>
    </message>
    <message>
      <source>Webs</source>
      <translation>Füllstäbe</translation>
    </message>
    <message>
      <source>Pins</source>
      <translation>Festlager</translation>
    </message>
    <message>
      <source>{label} has no edges to make bars of.</source>
      <translation>{label} hat keine Kanten, aus denen Stäbe werden könnten.</translation>
    </message>
    <message>
      <source>{label} solids</source>
      <translation>{label} Körper</translation>
    </message>
    <message>
      <source>Drawing lines</source>
      <translation>Linien werden gezeichnet</translation>
    </message>
    <message>
      <source>Solved: {bars} bars, {joints} joints.</source>
      <translation>Gelöst: {bars} Stäbe, {joints} Knoten.</translation>
    </message>
    <message>
      <source>Stable. Next, add a load: pick joints and press Load.</source>
      <translation>Stabil. Nun eine Last hinzufügen: Knoten wählen und Last drücken.</translation>
    </message>
    <message>
      <source>Stopped. Change an input, or recompute the truss, to solve it.</source>
      <translation>Angehalten. Zum Lösen eine Eingabe ändern oder das Fachwerk neu berechnen.</translation>
    </message>
    <message>
      <source>Checks pending</source>
      <translation>Nachweise ausstehend</translation>
    </message>
    <message>
      <source>The bars are shorter than their sections are deep, so the drawing may be in other units. Set DrawingUnit, perhaps to {unit}.</source>
      <translation>Die Stäbe sind kürzer als ihre Querschnitte hoch, die Zeichnung hat vielleicht andere Einheiten. DrawingUnit setzen, etwa auf {unit}.</translation>
    </message>
    <message>
      <source>There is not enough memory to solve this truss.</source>
      <translation>Der Speicher reicht nicht, um dieses Fachwerk zu berechnen.</translation>
    </message>
    <message>
      <source>Warning: {text}</source>
      <translation>Warnung: {text}</translation>
    </message>
    <message>
      <source>{count} ends nearly meet others, up to {widest} away. A JoinTolerance of {tolerance} would join them.</source>
      <translation>{count} Enden treffen andere beinahe, bis zu {widest} entfernt. Eine JoinTolerance von {tolerance} würde sie verbinden.</translation>
    </message>
    <message>
      <source>Bars that are in line or in one plane within the tolerance were straightened, at joints {joints}.</source>
      <translation>Stäbe, die innerhalb der Toleranz fluchten oder in einer Ebene liegen, wurden begradigt, an den Knoten {joints}.</translation>
    </message>
    <message>
      <source>A line end misses another line by {distance} near {places}, and is not joined to it.</source>
      <translation>Ein Linienende verfehlt eine andere Linie um {distance} bei {places} und ist nicht mit ihr verbunden.</translation>
    </message>
    <message>
      <source>{labels} is solid, and each of its edges became a bar. For modelled members, draw their centre lines.</source>
      <translation>{labels} ist ein Körper, und jede seiner Kanten wurde ein Stab. Für modellierte Bauteile die Mittellinien zeichnen.</translation>
    </message>
    <message>
      <source>The drawing is flat within its tolerance, and was straightened into one plane.</source>
      <translation>Die Zeichnung ist innerhalb ihrer Toleranz eben und wurde in eine Ebene gelegt.</translation>
    </message>
    <message>
      <source>The external edge {edge} is only a reference in {label}, and no bar. Draw a line on it if it is one.</source>
      <translation>Die externe Kante {edge} ist in {label} nur ein Bezug und kein Stab. Soll sie einer sein, eine Linie darauf zeichnen.</translation>
    </message>
    <message>
      <source>Repeated or overlapping lines were taken as one bar: {bars}.</source>
      <translation>Doppelte oder überlappende Linien wurden als ein Stab genommen: {bars}.</translation>
    </message>
    <message>
      <source>The farthest joint moved {distance} from where it was drawn.</source>
      <translation>Der fernste Knoten wurde um {distance} gegenüber der Zeichnung verschoben.</translation>
    </message>
    <message>
      <source>Reading lines</source>
      <translation>Linien werden gelesen</translation>
    </message>
    <message>
      <source>{label}: Connections must be pairs of joint numbers from 1 to {count}.</source>
      <translation>{label}: Connections müssen Paare von Knotennummern von 1 bis {count} sein.</translation>
    </message>
    <message>
      <source>{label}: bar {number} has zero length.</source>
      <translation>{label}: Stab {number} hat die Länge null.</translation>
    </message>
    <message>
      <source>{name} of {label}</source>
      <translation>{name} von {label}</translation>
    </message>
    <message>
      <source>{name} of {label} is not the end of a straight line.</source>
      <translation>{name} von {label} ist kein Ende einer geraden Linie.</translation>
    </message>
    <message>
      <source>{name} of {label} is curved. Bars are straight.</source>
      <translation>{name} von {label} ist gekrümmt. Stäbe sind gerade.</translation>
    </message>
    <message>
      <source>{label} has no {name}.</source>
      <translation>{label} hat kein {name}.</translation>
    </message>
    <message>
      <source>A reference is an object or a pair such as (sketch, "Vertex1"), not {value!r}</source>
      <translation>Ein Bezug ist ein Objekt oder ein Paar wie (sketch, "Vertex1"), nicht {value!r}</translation>
    </message>
    <message>
      <source>Pick {name} on the object inside {label}, not on the container.</source>
      <translation>{name} am Objekt in {label} wählen, nicht am Behälter.</translation>
    </message>
    <message>
      <source>That is the area between lines of {label}. Pick a joint or a line.</source>
      <translation>Das ist die Fläche zwischen Linien von {label}. Einen Knoten oder eine Linie wählen.</translation>
    </message>
    <message>
      <source>Picked</source>
      <translation>Gewählt</translation>
    </message>
    <message>
      <source>Along line</source>
      <translation>Entlang Linie</translation>
    </message>
    <message>
      <source>Inside box</source>
      <translation>Im Quader</translation>
    </message>
    <message>
      <source>Between joints</source>
      <translation>Zwischen Knoten</translation>
    </message>
    <message>
      <source>The objects that hold the picked joints and lines</source>
      <translation>Die Objekte mit den gewählten Knoten und Linien</translation>
    </message>
    <message>
      <source>Where the picked joints and lines are</source>
      <translation>Wo die gewählten Knoten und Linien liegen</translation>
    </message>
    <message>
      <source>What this acts on. Double-click the object to pick again</source>
      <translation>Worauf dies wirkt. Zum Neuwählen das Objekt doppelklicken</translation>
    </message>
    <message>
      <source>Act on what is picked, on all along its lines, or on all in a box</source>
      <translation>Auf das Gewählte wirken, auf alles entlang seiner Linien oder auf alles in einem Quader</translation>
    </message>
    <message>
      <source>One corner of the box, unless an object is picked as the box</source>
      <translation>Eine Ecke des Quaders, sofern kein Objekt als Quader gewählt ist</translation>
    </message>
    <message>
      <source>The opposite corner of the box</source>
      <translation>Die gegenüberliegende Ecke des Quaders</translation>
    </message>
    <message>
      <source>the joint at {start}</source>
      <translation>der Knoten bei {start}</translation>
    </message>
    <message>
      <source>the line from {start} to {end}</source>
      <translation>die Linie von {start} bis {end}</translation>
    </message>
    <message>
      <source>{what} of the deleted object {label}</source>
      <translation>{what} des gelöschten Objekts {label}</translation>
    </message>
    <message>
      <source>its stored references cannot be read. Double-click it and pick again.</source>
      <translation>die gespeicherten Bezüge sind unlesbar. Doppelklicken und neu wählen.</translation>
    </message>
    <message>
      <source> (lost)</source>
      <translation> (verloren)</translation>
    </message>
    <message>
      <source>all</source>
      <translation>alles</translation>
    </message>
    <message>
      <source>{count} more</source>
      <translation>{count} weitere</translation>
    </message>
    <message>
      <source>{what} cannot be told from another one any more.</source>
      <translation>{what} ist nicht mehr eindeutig zu erkennen.</translation>
    </message>
    <message>
      <source>{what} is gone.</source>
      <translation>{what} fehlt.</translation>
    </message>
    <message>
      <source>Double-click it and pick again, or undo.</source>
      <translation>Doppelklicken und neu wählen, oder rückgängig machen.</translation>
    </message>
    <message>
      <source>{what} is not a line. Pick lines here.</source>
      <translation>{what} ist keine Linie. Hier Linien wählen.</translation>
    </message>
    <message>
      <source>{what} may have another number now. Double-click it and pick again.</source>
      <translation>{what} hat jetzt vielleicht eine andere Nummer. Doppelklicken und neu wählen.</translation>
    </message>
    <message>
      <source>{what} is gone. Double-click it and pick again, or undo.</source>
      <translation>{what} fehlt. Doppelklicken und neu wählen, oder rückgängig machen.</translation>
    </message>
    <message>
      <source>nothing is picked yet. Double-click it and pick where it acts.</source>
      <translation>noch ist nichts gewählt. Doppelklicken und wählen, wo es wirkt.</translation>
    </message>
    <message>
      <source>it finds nothing of the truss to act on. Double-click it and pick again.</source>
      <translation>es findet nichts vom Fachwerk, worauf es wirken könnte. Doppelklicken und neu wählen.</translation>
    </message>
    <message>
      <source>{what} is not a joint of the truss.</source>
      <translation>{what} ist kein Knoten des Fachwerks.</translation>
    </message>
    <message>
      <source>{what} is curved. Bars are straight, unless the truss has CurvesAsChords.</source>
      <translation>{what} ist gekrümmt. Stäbe sind gerade, außer das Fachwerk hat CurvesAsChords.</translation>
    </message>
    <message>
      <source>its rule needs joints picked in pairs, one pair for each bar.</source>
      <translation>die Regel braucht paarweise gewählte Knoten, ein Paar je Stab.</translation>
    </message>
    <message>
      <source>a bar that started at {what} is gone. Double-click it and pick again.</source>
      <translation>ein Stab, der an {what} begann, fehlt. Doppelklicken und neu wählen.</translation>
    </message>
    <message>
      <source>{what} is not a box. Pick a whole object, or none and give the corners.</source>
      <translation>{what} ist kein Quader. Ein ganzes Objekt wählen, oder keines und die Ecken angeben.</translation>
    </message>
    <message>
      <source>{what} is not part of this truss.</source>
      <translation>{what} gehört nicht zu diesem Fachwerk.</translation>
    </message>
    <message>
      <source>{what} is not made of whole bars of the truss. Double-click it and pick again.</source>
      <translation>{what} besteht nicht aus ganzen Stäben des Fachwerks. Doppelklicken und neu wählen.</translation>
    </message>
    <message>
      <source>Bars are straight, but {edges} is curved. Set CurvesAsChords for straight bars between its joints, or IgnoreCurves to leave it out.</source>
      <translation>Stäbe sind gerade, aber {edges} ist gekrümmt. CurvesAsChords setzt gerade Stäbe zwischen die Knoten, IgnoreCurves lässt es weg.</translation>
    </message>
    <message>
      <source>{label} has its own connections, so it must be the only source of its truss.</source>
      <translation>{label} hat eigene Verbindungen und muss daher die einzige Quelle seines Fachwerks sein.</translation>
    </message>
    <message>
      <source>There are no lines yet. Draw some in a sketch, and add it to the truss's Sources.</source>
      <translation>Es gibt noch keine Linien. In einer Skizze zeichnen und diese zu den Sources des Fachwerks hinzufügen.</translation>
    </message>
    <message>
      <source>Curved edges were left out: {edges}.</source>
      <translation>Gekrümmte Kanten wurden weggelassen: {edges}.</translation>
    </message>
    <message>
      <source>Left out, since they have no edges: {labels}.</source>
      <translation>Weggelassen, da ohne Kanten: {labels}.</translation>
    </message>
    <message>
      <source>Curves were taken as straight bars between their joints: {edges}.</source>
      <translation>Kurven wurden als gerade Stäbe zwischen ihren Knoten genommen: {edges}.</translation>
    </message>
    <message>
      <source>Bar</source>
      <translation>Stab</translation>
    </message>
    <message>
      <source>Pick two joints of the imported truss. A new joint goes into its list of Points first.</source>
      <translation>Wählen Sie zwei Knoten des importierten Fachwerks. Ein neuer Knoten gehört zuerst in seine Liste Points.</translation>
    </message>
    <message>
      <source>An imported truss outlines no region. Convert it to a sketch first.</source>
      <translation>Ein importiertes Fachwerk umreißt keinen Bereich. Zuerst in eine Skizze umwandeln.</translation>
    </message>
    <message>
      <source>The region is too narrow for that grid. Use more divisions.</source>
      <translation>Der Bereich ist für dieses Raster zu schmal. Mehr Teilungen wählen.</translation>
    </message>
    <message>
      <source>Joints and bars</source>
      <translation>Knoten und Stäbe</translation>
    </message>
    <message>
      <source>IFC needs the Python package IfcOpenShell. Run this in a terminal, then restart FreeCAD: {command}</source>
      <translation>IFC braucht das Python-Paket IfcOpenShell. Dies im Terminal ausführen und FreeCAD neu starten: {command}</translation>
    </message>
    <message>
      <source>Roof or deck</source>
      <translation>Dach oder Decke</translation>
    </message>
    <message>
      <source>{label} cannot be exported. {status}</source>
      <translation>{label} kann nicht exportiert werden. {status}</translation>
    </message>
    <message>
      <source>A support holds a rotation about a skew axis, which a document cannot express.</source>
      <translation>Ein Lager hält eine Drehung um eine schiefe Achse, was ein Dokument nicht ausdrücken kann.</translation>
    </message>
    <message>
      <source>Trimming {label}</source>
      <translation>{label} wird zugeschnitten</translation>
    </message>
    <message>
      <source>No font on this computer has {letters}, so {name} shows a box for each. HTML and SVG keep them.</source>
      <translation>Keine Schrift auf diesem Rechner enthält {letters}, daher zeigt {name} dafür Kästchen. HTML und SVG behalten sie.</translation>
    </message>
    <message>
      <source>Traffic ({case}), with its share and dynamic factor: axles {axles}; spacing {spacing}; uniform {uniform}</source>
      <translation>Verkehr ({case}), mit Anteil und Schwingbeiwert: Achsen {axles}; Abstände {spacing}; Gleichlast {uniform}</translation>
    </message>
    <message>
      <source>held sideways</source>
      <translation>seitlich gehalten</translation>
    </message>
    <message>
      <source>and against twisting</source>
      <translation>und gegen Verdrehen</translation>
    </message>
    <message>
      <source>all {count} bars</source>
      <translation>alle {count} Stäbe</translation>
    </message>
    <message>
      <source>holds {directions}</source>
      <translation>hält {directions}</translation>
    </message>
    <message>
      <source>moved by {values} ({case})</source>
      <translation>verschoben um {values} ({case})</translation>
    </message>
    <message>
      <source>springs {values}</source>
      <translation>Federn {values}</translation>
    </message>
    <message>
      <source>holds turning about {axes}</source>
      <translation>hält die Drehung um {axes}</translation>
    </message>
    <message>
      <source>springs {values} per radian</source>
      <translation>Federn {values} je Radiant</translation>
    </message>
    <message>
      <source>stop {clearance} towards {direction}</source>
      <translation>Anschlag nach {clearance} in Richtung {direction}</translation>
    </message>
    <message>
      <source>The lines join in another way.</source>
      <translation>Die Linien verbinden sich anders.</translation>
    </message>
    <message>
      <source>A triangle of the drawing has flipped.</source>
      <translation>Ein Dreieck der Zeichnung ist umgeklappt.</translation>
    </message>
    <message>
      <source>Find layout</source>
      <translation>Anordnung finden</translation>
    </message>
    <message>
      <source>As found, its ideal mass was {mass}.</source>
      <translation>Wie gefunden betrug die ideale Masse {mass}.</translation>
    </message>
    <message>
      <source>{label} layout</source>
      <translation>{label} Anordnung</translation>
    </message>
    <message>
      <source>With sections that pass it came to {mass}.</source>
      <translation>Mit ausreichenden Querschnitten sind es {mass}.</translation>
    </message>
    <message>
      <source>It could not be sized: {cause}</source>
      <translation>Es konnte nicht bemessen werden: {cause}</translation>
    </message>
    <message>
      <source>A document holds a joint sideways or along a global axis, but not askew.</source>
      <translation>Ein Dokument hält einen Knoten seitlich oder längs einer globalen Achse, aber nicht schräg.</translation>
    </message>
    <message>
      <source>A document cannot express one continuous and one rigid end, as {bars} has.</source>
      <translation>Ein Dokument kann kein durchlaufendes und ein biegesteifes Ende wie bei {bars} ausdrücken.</translation>
    </message>
    <message>
      <source>{layer} bars</source>
      <translation>Stäbe {layer}</translation>
    </message>
    <message>
      <source>simplicity must be from 0 to 1.</source>
      <translation>simplicity muss zwischen 0 und 1 liegen.</translation>
    </message>
    <message>
      <source>The limits must be greater than zero.</source>
      <translation>Die Grenzen müssen größer als null sein.</translation>
    </message>
    <message>
      <source>The truss has changed since its layout was found. Find it again.</source>
      <translation>Das Fachwerk hat sich seit der Suche geändert. Erneut suchen.</translation>
    </message>
    <message>
      <source>Add a support before finding a layout.</source>
      <translation>Vor der Suche ein Lager hinzufügen.</translation>
    </message>
    <message>
      <source>Add a load before finding a layout.</source>
      <translation>Vor der Suche eine Last hinzufügen.</translation>
    </message>
    <message>
      <source>This FreeCAD has no profile family "{name}". It has {known}.</source>
      <translation>Dieses FreeCAD hat keine Profilreihe „{name}“. Es hat {known}.</translation>
    </message>
    <message>
      <source>{label} has no family of sections to step through.</source>
      <translation>{label} hat keine Profilreihe zum Durchlaufen.</translation>
    </message>
    <message>
      <source>an expression now sets {name} of {label}</source>
      <translation>ein Ausdruck bestimmt jetzt {name} von {label}</translation>
    </message>
    <message>
      <source>Choose at least one dimension to vary.</source>
      <translation>Mindestens ein Maß zum Variieren wählen.</translation>
    </message>
    <message>
      <source>The truss has changed since it was optimised. Optimise it again.</source>
      <translation>Das Fachwerk hat sich seit der Optimierung geändert. Erneut optimieren.</translation>
    </message>
    <message>
      <source>None of {count} trials passes. The first: {cause}</source>
      <translation>Keiner von {count} Versuchen genügt. Der erste: {cause}</translation>
    </message>
    <message>
      <source>Optimise {label}</source>
      <translation>{label} optimieren</translation>
    </message>
    <message>
      <source>{name} needs a lower bound and a higher one.</source>
      <translation>{name} braucht eine untere und eine höhere obere Grenze.</translation>
    </message>
    <message>
      <source>{name} is not a dimension, cell or property with a number.</source>
      <translation>{name} ist kein Maß, keine Zelle und keine Eigenschaft mit einer Zahl.</translation>
    </message>
    <message>
      <source>{name} is set by the expression {text}. Sweep what that refers to.</source>
      <translation>{name} wird durch den Ausdruck {text} gesetzt. Variieren, worauf er sich bezieht.</translation>
    </message>
    <message>
      <source>{label} does not depend on {name}.</source>
      <translation>{label} hängt nicht von {name} ab.</translation>
    </message>
    <message>
      <source>No line ends at those joints, so they cannot be picked. Split a line there.</source>
      <translation>An diesen Knoten endet keine Linie, daher sind sie nicht wählbar. Dort eine Linie teilen.</translation>
    </message>
    <message>
      <source>Add a load before sizing.</source>
      <translation>Vor dem Bemessen eine Last hinzufügen.</translation>
    </message>
    <message>
      <source>A bar ends inside a line that it does not meet at an end. Size by bar set, or split the lines.</source>
      <translation>Ein Stab endet im Inneren einer Linie, die er an keinem Ende trifft. Nach Stabgruppen bemessen oder die Linien teilen.</translation>
    </message>
    <message>
      <source>The truss has changed since it was sized. Size it again.</source>
      <translation>Das Fachwerk hat sich seit der Bemessung geändert. Erneut bemessen.</translation>
    </message>
    <message>
      <source>Bar {number}</source>
      <translation>Stab {number}</translation>
    </message>
    <message>
      <source>Size {label}</source>
      <translation>{label} bemessen</translation>
    </message>
    <message>
      <source>{bars} lie on one line but in several bar sets. Size by bar set.</source>
      <translation>{bars} liegen auf einer Linie, aber in mehreren Stabgruppen. Nach Stabgruppen bemessen.</translation>
    </message>
    <message>
      <source>The truss whose results fill this sheet</source>
      <translation>Das Fachwerk, dessen Ergebnisse diese Tabelle füllen</translation>
    </message>
    <message>
      <source>bars, joints, reactions or cut list</source>
      <translation>bars, joints, reactions oder cut list</translation>
    </message>
    <message>
      <source>The case or combination; empty for the default</source>
      <translation>Lastfall oder Kombination; leer für die Vorgabe</translation>
    </message>
    <message>
      <source>The cells that the truss writes</source>
      <translation>Die Zellen, die das Fachwerk schreibt</translation>
    </message>
    <message>
      <source>not checked</source>
      <translation>nicht nachgewiesen</translation>
    </message>
    <message>
      <source>Case</source>
      <translation>Lastfall</translation>
    </message>
    <message>
      <source>Only the first {count} rows fit here. Export CSV for all.</source>
      <translation>Nur die ersten {count} Zeilen passen hierher. Der CSV-Export enthält alle.</translation>
    </message>
    <message>
      <source>no result</source>
      <translation>kein Ergebnis</translation>
    </message>
    <message>
      <source>There is no result for "{name}".</source>
      <translation>Für „{name}“ gibt es kein Ergebnis.</translation>
    </message>
    <message>
      <source>Apply sweep point</source>
      <translation>Punkt der Studie übernehmen</translation>
    </message>
    <message>
      <source>A sketch would join these bars in another way: some overlap, or joints touch or have no bar.</source>
      <translation>Eine Skizze würde diese Stäbe anders verbinden: Einige überlappen, oder Knoten berühren sich oder haben keinen Stab.</translation>
    </message>
    <message>
      <source>Convert to sketch</source>
      <translation>In Skizze umwandeln</translation>
    </message>
    <message>
      <source>{label} is not an imported truss.</source>
      <translation>{label} ist kein importiertes Fachwerk.</translation>
    </message>
    <message>
      <source>{label} is a space truss, and a sketch is flat.</source>
      <translation>{label} ist ein Raumfachwerk, und eine Skizze ist eben.</translation>
    </message>
    <message>
      <source>Variants</source>
      <translation>Varianten</translation>
    </message>
    <message>
      <source>Joints</source>
      <translation>Knoten</translation>
    </message>
    <message>
      <source>Variant</source>
      <translation>Variante</translation>
    </message>
    <message>
      <source>Mass</source>
      <translation>Masse</translation>
    </message>
    <message>
      <source>Utilisation</source>
      <translation>Ausnutzung</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Urteil</translation>
    </message>
    <message>
      <source>its lines, or what its items act on, have changed since</source>
      <translation>seine Linien oder das, worauf seine Elemente wirken, haben sich seither geändert</translation>
    </message>
    <message>
      <source>"{label}" cannot be restored: {cause}.</source>
      <translation>„{label}“ lässt sich nicht wiederherstellen: {cause}.</translation>
    </message>
    <message>
      <source>Keep {label}</source>
      <translation>{label} aufbewahren</translation>
    </message>
    <message>
      <source>Go back to {label}</source>
      <translation>Zurück zu {label}</translation>
    </message>
    <message>
      <source>Delete {label}</source>
      <translation>{label} löschen</translation>
    </message>
    <message>
      <source>{name} was deleted</source>
      <translation>{name} wurde gelöscht</translation>
    </message>
    <message>
      <source>{label} drawing</source>
      <translation>{label} Zeichnung</translation>
    </message>
    <message>
      <source>The truss that this view follows</source>
      <translation>Das Fachwerk, dem diese Ansicht folgt</translation>
    </message>
    <message>
      <source>Which part of the drawing it is</source>
      <translation>Welcher Teil der Zeichnung es ist</translation>
    </message>
    <message>
      <source>Solid{number}: {bars}, {section}, cut list row {rows}</source>
      <translation>Solid{number}: {bars}, {section}, Zuschnittliste Zeile {rows}</translation>
    </message>
    <message>
      <source>Bars that have only an area are shown as round bars of that area.</source>
      <translation>Stäbe, die nur eine Fläche haben, erscheinen als Rundstäbe dieser Fläche.</translation>
    </message>
    <message>
      <source>Its pieces are cut when it is shown.</source>
      <translation>Die Teile werden zugeschnitten, sobald es sichtbar ist.</translation>
    </message>
    <message>
      <source>The truss whose bars these are</source>
      <translation>Das Fachwerk, zu dem diese Stäbe gehören</translation>
    </message>
    <message>
      <source>Make one piece of the bars of a set that go straight on</source>
      <translation>Gerade durchlaufende Stäbe einer Gruppe zu einem Stück verbinden</translation>
    </message>
    <message>
      <source>Cut the pieces to fit, and add plates and holes</source>
      <translation>Die Teile passend zuschneiden, mit Blechen und Löchern</translation>
    </message>
    <message>
      <source>For each solid, the row of its first bar in the cut list</source>
      <translation>Je Körper die Zeile seines ersten Stabs in der Zuschnittliste</translation>
    </message>
    <message>
      <source>For each solid: its bars, its section and its rows in the cut list</source>
      <translation>Je Körper: seine Stäbe, sein Querschnitt und seine Zeilen in der Zuschnittliste</translation>
    </message>
    <message>
      <source>It has no truss.</source>
      <translation>Es hat kein Fachwerk.</translation>
    </message>
    <message>
      <source>Stopped. Hide it and show it again to cut its pieces.</source>
      <translation>Angehalten. Aus- und wieder einblenden, um die Teile zuzuschneiden.</translation>
    </message>
    <message>
      <source>Templates are written as .pdf or .svg, and plates as .dxf.</source>
      <translation>Schablonen werden als .pdf oder .svg geschrieben, Bleche als .dxf.</translation>
    </message>
    <message>
      <source>{label} has no tube or rod with a notch or a mitre.</source>
      <translation>{label} hat kein Rohr und keine Stange mit Ausklinkung oder Gehrung.</translation>
    </message>
    <message>
      <source>{label} has no plates. A connection with plates gives them.</source>
      <translation>{label} hat keine Bleche. Ein Anschluss mit Blechen liefert sie.</translation>
    </message>
    <message>
      <source>Not trimmed: FreeCAD could not cut {bars}.</source>
      <translation>Nicht zugeschnitten: FreeCAD konnte {bars} nicht schneiden.</translation>
    </message>
    <message>
      <source>joint {number}</source>
      <translation>Knoten {number}</translation>
    </message>
    <message>
      <source>it was cut short, perhaps because the disk is full</source>
      <translation>sie wurde abgebrochen, vielleicht weil der Datenträger voll ist</translation>
    </message>
    <message>
      <source>its lane is not one unbroken way with two ends. See {joints}.</source>
      <translation>die Spur ist kein durchgehender Weg mit zwei Enden. Siehe {joints}.</translation>
    </message>
    <message>
      <source>its lane branches at {joints}.</source>
      <translation>die Spur verzweigt sich an {joints}.</translation>
    </message>
    <message>
      <source>Roof grid</source>
      <translation>Raumfachwerk</translation>
    </message>
    <message>
      <source>King post</source>
      <translation>Einfaches Hängewerk</translation>
    </message>
    <message>
      <source>Queen post</source>
      <translation>Doppeltes Hängewerk</translation>
    </message>
    <message>
      <source>Attic</source>
      <translation>Studiobinder</translation>
    </message>
    <message>
      <source>Scissor</source>
      <translation>Scherenbinder</translation>
    </message>
    <message>
      <source>Mono-pitch</source>
      <translation>Pultdachbinder</translation>
    </message>
    <message>
      <source>Three-chord girder</source>
      <translation>Dreigurtträger</translation>
    </message>
    <message>
      <source>The top chord</source>
      <translation>Der Obergurt</translation>
    </message>
    <message>
      <source>The bottom chord</source>
      <translation>Der Untergurt</translation>
    </message>
    <message>
      <source>The webs</source>
      <translation>Die Füllstäbe</translation>
    </message>
    <message>
      <source>The left rafter</source>
      <translation>Der linke Sparren</translation>
    </message>
    <message>
      <source>The right rafter</source>
      <translation>Der rechte Sparren</translation>
    </message>
    <message>
      <source>The left end</source>
      <translation>Das linke Ende</translation>
    </message>
    <message>
      <source>The right end</source>
      <translation>Das rechte Ende</translation>
    </message>
    <message>
      <source>All bearings</source>
      <translation>Alle Lager</translation>
    </message>
    <message>
      <source>The top joints between the bearings</source>
      <translation>Die oberen Knoten zwischen den Lagern</translation>
    </message>
    <message>
      <source>The bottom joints between the bearings</source>
      <translation>Die unteren Knoten zwischen den Lagern</translation>
    </message>
    <message>
      <source>The ridge</source>
      <translation>Der First</translation>
    </message>
    <message>
      <source>Span and depth must be greater than zero.</source>
      <translation>Spannweite und Höhe müssen größer als null sein.</translation>
    </message>
    <message>
      <source>There must be at least 2 bays.</source>
      <translation>Es müssen mindestens 2 Felder sein.</translation>
    </message>
    <message>
      <source>The pitch must be between 0° and 80°.</source>
      <translation>Die Neigung muss zwischen 0° und 80° liegen.</translation>
    </message>
    <message>
      <source>A {kind} truss needs 4, 6, 8 … bays.</source>
      <translation>Ein Fachwerk der Art {kind} braucht 4, 6, 8 … Felder.</translation>
    </message>
    <message>
      <source>Timber attic roof</source>
      <translation>Studiobinder aus Holz</translation>
    </message>
    <message>
      <source>Frame with tension-only bracing</source>
      <translation>Rahmen mit Zugdiagonalen</translation>
    </message>
    <message>
      <source>Layout found round a duct</source>
      <translation>Gefundene Anordnung um einen Kanal</translation>
    </message>
    <message>
      <source>Pratt bridge</source>
      <translation>Pratt-Brücke</translation>
    </message>
    <message>
      <source>Cable net</source>
      <translation>Seilnetz</translation>
    </message>
    <message>
      <source>Linearly varying axial load</source>
      <translation>Linear veränderliche Längslast</translation>
    </message>
    <message>
      <source>Bar with a gap</source>
      <translation>Stab mit Spalt</translation>
    </message>
    <message>
      <source>Guyed mast</source>
      <translation>Abgespannter Mast</translation>
    </message>
    <message>
      <source>Roof under dead load, snow and wind</source>
      <translation>Dach unter Eigenlast, Schnee und Wind</translation>
    </message>
    <message>
      <source>Double-layer roof grid</source>
      <translation>Zweilagiges Raumfachwerk</translation>
    </message>
    <message>
      <source>Stepped bar</source>
      <translation>Abgesetzter Stab</translation>
    </message>
    <message>
      <source>Tapered bar</source>
      <translation>Konischer Stab</translation>
    </message>
    <message>
      <source>Three-bar truss</source>
      <translation>Dreistabfachwerk</translation>
    </message>
    <message>
      <source>{name:.80} is read only as a hinge, which ties the displacements of two nodes in one place.</source>
      <translation>{name:.80} wird nur als Gelenk gelesen, das die Verschiebungen zweier Knoten am selben Ort koppelt.</translation>
    </message>
    <message>
      <source>an end is released in all its moments, or in none.</source>
      <translation>ein Ende ist in allen Momenten gelöst oder in keinem.</translation>
    </message>
    <message>
      <source>several beams turn together on each side of a hinge here. Only chords may.</source>
      <translation>hier drehen sich auf jeder Seite eines Gelenks mehrere Balken gemeinsam. Das dürfen nur Gurte.</translation>
    </message>
    <message>
      <source>*INCLUDE needs a file within the deck's folder, and "{name:.80}" is none.</source>
      <translation>*INCLUDE braucht eine Datei im Ordner der Eingabedatei, und „{name:.80}“ ist keine.</translation>
    </message>
    <message>
      <source>there are over {most} includes. Does a file include itself?</source>
      <translation>es gibt über {most} Einbindungen. Bindet eine Datei sich selbst ein?</translation>
    </message>
    <message>
      <source>{keyword} needs {option}.</source>
      <translation>{keyword} braucht {option}.</translation>
    </message>
    <message>
      <source>a deck begins with a keyword, such as *NODE.</source>
      <translation>eine Eingabedatei beginnt mit einem Schlüsselwort wie *NODE.</translation>
    </message>
    <message>
      <source>elements of type {name} are not bars. Trusses, beams and SPRING1 are read.</source>
      <translation>Elemente vom Typ {name} sind keine Stäbe. Gelesen werden Fachwerkstäbe, Balken und SPRING1.</translation>
    </message>
    <message>
      <source>there is no node or node set "{name:.40}".</source>
      <translation>es gibt weder Knoten noch Knotenmenge „{name:.40}“.</translation>
    </message>
    <message>
      <source>there is no element or element set "{name:.40}".</source>
      <translation>es gibt weder Element noch Elementmenge „{name:.40}“.</translation>
    </message>
    <message>
      <source>this element has too many nodes.</source>
      <translation>dieses Element hat zu viele Knoten.</translation>
    </message>
    <message>
      <source>this element has no length.</source>
      <translation>dieses Element hat keine Länge.</translation>
    </message>
    <message>
      <source>this element is curved, and bars are straight.</source>
      <translation>dieses Element ist gekrümmt, Stäbe sind gerade.</translation>
    </message>
    <message>
      <source>the number {number} is used twice.</source>
      <translation>die Nummer {number} ist doppelt vergeben.</translation>
    </message>
    <message>
      <source>only one instance is read, and it may be moved but not turned.</source>
      <translation>nur eine Instanz wird gelesen; sie darf verschoben, aber nicht gedreht sein.</translation>
    </message>
    <message>
      <source>the two directions are in line.</source>
      <translation>die beiden Richtungen liegen in einer Linie.</translation>
    </message>
    <message>
      <source>buckling on top of an earlier step's loads is not read. Put all loads into this step.</source>
      <translation>Knicken zusätzlich zu Lasten eines früheren Schritts wird nicht gelesen. Alle Lasten in diesen Schritt legen.</translation>
    </message>
    <message>
      <source>{name} has no truss or beam elements.</source>
      <translation>{name} hat keine Stab- oder Balkenelemente.</translation>
    </message>
    <message>
      <source>this step has other supports than the first. Put it in a deck of its own.</source>
      <translation>dieser Schritt hat andere Lager als der erste. In eine eigene Datei legen.</translation>
    </message>
    <message>
      <source>*SPRING needs a direction from 1 to 3, and then a stiffness.</source>
      <translation>*SPRING braucht eine Richtung von 1 bis 3 und dann eine Steifigkeit.</translation>
    </message>
    <message>
      <source>each SPRING1 element needs a *SPRING, and no other may have one.</source>
      <translation>jedes SPRING1-Element braucht ein *SPRING, und kein anderes darf eines haben.</translation>
    </message>
    <message>
      <source>{name:.80} could change the answer, and is not read.</source>
      <translation>{name:.80} könnte das Ergebnis ändern und wird nicht gelesen.</translation>
    </message>
    <message>
      <source>this beam lies along the first axis of its section.</source>
      <translation>dieser Balken liegt längs der ersten Achse seines Querschnitts.</translation>
    </message>
    <message>
      <source>this element has no {name}.</source>
      <translation>diesem Element fehlt {name}.</translation>
    </message>
    <message>
      <source>{place}: the one value of CIRC was read as a diameter, as CalculiX does. In Abaqus it is a radius.</source>
      <translation>{place}: Der eine Wert von CIRC wurde wie in CalculiX als Durchmesser gelesen. In Abaqus ist er ein Radius.</translation>
    </message>
    <message>
      <source>{place}: the one value of CIRC was read as a radius, as Abaqus does. For a diameter, give it twice.</source>
      <translation>{place}: Der eine Wert von CIRC wurde wie in Abaqus als Radius gelesen. Geben Sie einen Durchmesser zweimal an.</translation>
    </message>
    <message>
      <source>of beam sections only PIPE, CIRC, RECT, and BOX with one wall thickness are read.</source>
      <translation>von Balkenquerschnitten werden nur PIPE, CIRC, RECT und BOX mit einer Wanddicke gelesen.</translation>
    </message>
    <message>
      <source>a value that depends on temperature is not read.</source>
      <translation>ein temperaturabhängiger Wert wird nicht gelesen.</translation>
    </message>
    <message>
      <source>there is no elastic material {name:.40}.</source>
      <translation>es gibt keinen elastischen Werkstoff {name:.40}.</translation>
    </message>
    <message>
      <source>a rotation may be held, but not imposed.</source>
      <translation>eine Drehung darf gehalten, aber nicht eingeprägt werden.</translation>
    </message>
    <message>
      <source>a joint takes forces in directions 1 to 3, and moments in 4 to 6.</source>
      <translation>ein Knoten nimmt Kräfte in den Richtungen 1 bis 3 und Momente in 4 bis 6 auf.</translation>
    </message>
    <message>
      <source>a joint takes forces in directions 1 to 3, and no moment.</source>
      <translation>ein Knoten nimmt Kräfte in den Richtungen 1 bis 3 auf, kein Moment.</translation>
    </message>
    <message>
      <source>of distributed loads only GRAV, with a size and a direction, and PX, PY and PZ are read.</source>
      <translation>von verteilten Lasten werden nur GRAV, mit Betrag und Richtung, sowie PX, PY und PZ gelesen.</translation>
    </message>
    <message>
      <source>a boundary holds directions from 1 to 6.</source>
      <translation>eine Randbedingung hält Richtungen von 1 bis 6.</translation>
    </message>
    <message>
      <source>temperature or misfit on beams</source>
      <translation>Temperatur oder Längenfehler an Balken</translation>
    </message>
    <message>
      <source>moments on joints that are held askew</source>
      <translation>Momente an schräg gehaltenen Knoten</translation>
    </message>
    <message>
      <source>rotations that are held by springs or askew</source>
      <translation>federnd oder schief gehaltene Drehungen</translation>
    </message>
    <message>
      <source>a hinge between beams on an inclined support</source>
      <translation>ein Gelenk zwischen Balken auf einem schrägen Lager</translation>
    </message>
    <message>
      <source>a support on an unbraced joint</source>
      <translation>ein Lager an einem nicht ausgesteiften Knoten</translation>
    </message>
    <message>
      <source>traffic</source>
      <translation>Verkehr</translation>
    </message>
    <message>
      <source>A CalculiX deck cannot express {things}.</source>
      <translation>Eine CalculiX-Datei kann dies nicht ausdrücken: {things}.</translation>
    </message>
    <message>
      <source>bars that carry only tension or compression</source>
      <translation>Stäbe, die nur Zug oder Druck tragen</translation>
    </message>
    <message>
      <source>tapers</source>
      <translation>konische Stäbe</translation>
    </message>
    <message>
      <source>gaps</source>
      <translation>Spalte</translation>
    </message>
    <message>
      <source>point masses</source>
      <translation>Punktmassen</translation>
    </message>
    <message>
      <source>{name} was read in mm and N, but its modulus and size suggest "{units}". Give those as its units.</source>
      <translation>{name} wurde in mm und N gelesen, doch Modul und Größe deuten auf "{units}". Diese als Einheiten angeben.</translation>
    </message>
    <message>
      <source>A model file is always in mm and N.</source>
      <translation>Eine Modelldatei ist immer in mm und N.</translation>
    </message>
    <message>
      <source>Traffic is left out.</source>
      <translation>Verkehr ist weggelassen.</translation>
    </message>
    <message>
      <source>Misfit and pretension stand as the temperature that has their effect, in bars that expand.</source>
      <translation>Längenfehler und Vorspannung stehen als gleichwertige Temperatur, in Stäben mit Wärmedehnung.</translation>
    </message>
    <message>
      <source>A tapered bar has its smallest section all along.</source>
      <translation>Ein verjüngter Stab hat durchgehend seinen kleinsten Querschnitt.</translation>
    </message>
    <message>
      <source>A stop is a fixed support if it has no clearance, and else is left out.</source>
      <translation>Ein Anschlag ohne Spiel ist ein festes Lager, sonst ist er weggelassen.</translation>
    </message>
    <message>
      <source>Sideways restraints are left out.</source>
      <translation>Seitliche Halterungen sind weggelassen.</translation>
    </message>
    <message>
      <source>Two chords that pass one joint are rigidly joined there.</source>
      <translation>Zwei Gurte durch denselben Knoten sind dort biegesteif verbunden.</translation>
    </message>
    <message>
      <source>IFC cannot express a skew support together with a spring or a clamp, as {joints} has.</source>
      <translation>IFC kann kein schiefes Lager zusammen mit Feder oder Einspannung wie an {joints} ausdrücken.</translation>
    </message>
    <message>
      <source>{place}: {timber} has a modulus of {modulus:g} MPa, but its bars have {found:g}.</source>
      <translation>{place}: {timber} hat einen Modul von {modulus:g} MPa, seine Stäbe aber {found:g}.</translation>
    </message>
    <message>
      <source>{place}: its section has an area of {area:.5g} mm², but {bars} has another.</source>
      <translation>{place}: Der Querschnitt hat eine Fläche von {area:.5g} mm², {bars} aber eine andere.</translation>
    </message>
    <message>
      <source>The model has no "design", so there are no sections or strengths to check.</source>
      <translation>Das Modell hat kein "design", also keine Querschnitte oder Festigkeiten für einen Nachweis.</translation>
    </message>
    <message>
      <source>an object in braces</source>
      <translation>ein Objekt in geschweiften Klammern</translation>
    </message>
    <message>
      <source>its material</source>
      <translation>seinem Werkstoff</translation>
    </message>
    <message>
      <source>No set of the design has {bars}.</source>
      <translation>Keine Gruppe des Entwurfs enthält {bars}.</translation>
    </message>
    <message>
      <source>{place} is empty</source>
      <translation>{place} ist leer</translation>
    </message>
    <message>
      <source>a name in quotes</source>
      <translation>ein Name in Anführungszeichen</translation>
    </message>
    <message>
      <source>a finite number or a list of two</source>
      <translation>eine endliche Zahl oder eine Liste aus zweien</translation>
    </message>
    <message>
      <source>a list</source>
      <translation>eine Liste</translation>
    </message>
    <message>
      <source>a larger number</source>
      <translation>eine größere Zahl</translation>
    </message>
    <message>
      <source>a finite number</source>
      <translation>eine endliche Zahl</translation>
    </message>
    <message>
      <source>greater than zero</source>
      <translation>größer als null</translation>
    </message>
    <message>
      <source>zero or more</source>
      <translation>null oder mehr</translation>
    </message>
    <message>
      <source>a list of two whole numbers from 0 to {last}</source>
      <translation>eine Liste aus zwei ganzen Zahlen von 0 bis {last}</translation>
    </message>
    <message>
      <source>a whole number from 0 to {last}</source>
      <translation>eine ganze Zahl von 0 bis {last}</translation>
    </message>
    <message>
      <source>a direction of some length</source>
      <translation>eine Richtung, die nicht null ist,</translation>
    </message>
    <message>
      <source>a list of directions</source>
      <translation>eine Liste von Richtungen</translation>
    </message>
    <message>
      <source>a name that is not empty</source>
      <translation>ein nicht leerer Name</translation>
    </message>
    <message>
      <source>one of {choices}</source>
      <translation>eines von {choices}</translation>
    </message>
    <message>
      <source>Did you mean "{key}"?</source>
      <translation>War "{key}" gemeint?</translation>
    </message>
    <message>
      <source>Known keys: {known}.</source>
      <translation>Bekannte Schlüssel: {known}.</translation>
    </message>
    <message>
      <source>{place} must be {wanted}, not {value:.60}</source>
      <translation>{place} muss {wanted} sein, nicht {value:.60}</translation>
    </message>
    <message>
      <source>a list of {count} finite numbers</source>
      <translation>eine Liste aus {count} endlichen Zahlen</translation>
    </message>
    <message>
      <source>{wanted} below 1e30 in size</source>
      <translation>{wanted} mit Betrag unter 1e30</translation>
    </message>
    <message>
      <source>{place} lacks the key "{key}"</source>
      <translation>{place} fehlt der Schlüssel "{key}"</translation>
    </message>
    <message>
      <source>{place} has the unknown key "{key}".</source>
      <translation>{place} hat den unbekannten Schlüssel "{key}".</translation>
    </message>
    <message>
      <source>a direction across the bar</source>
      <translation>eine Richtung quer zum Stab</translation>
    </message>
    <message>
      <source>a load with "node", "bar" or "gravity"</source>
      <translation>eine Last mit "node", "bar" oder "gravity"</translation>
    </message>
    <message>
      <source>a fraction from 0 to 1</source>
      <translation>ein Anteil von 0 bis 1</translation>
    </message>
    <message>
      <source>{place} has the unknown key "force". A force on a bar needs "at" too.</source>
      <translation>{place} hat den unbekannten Schlüssel "force". Eine Kraft auf einem Stab braucht auch "at".</translation>
    </message>
    <message>
      <source>{place}: "from" must be less than "to"</source>
      <translation>{place}: "from" muss kleiner sein als "to"</translation>
    </message>
    <message>
      <source>two joints in different places (this bar has zero length)</source>
      <translation>zwei Knoten an verschiedenen Orten (dieser Stab hat die Länge null)</translation>
    </message>
    <message>
      <source>The model</source>
      <translation>Das Modell</translation>
    </message>
    <message>
      <source>1 or more</source>
      <translation>1 oder mehr</translation>
    </message>
    <message>
      <source>a whole number</source>
      <translation>eine ganze Zahl</translation>
    </message>
    <message>
      <source>The name of a combination</source>
      <translation>Der Name einer Kombination</translation>
    </message>
    <message>
      <source>The file has format version {found}, but this release reads up to version {known}. Update it.</source>
      <translation>Die Datei hat Format {found}, diese Version liest aber nur bis {known}. Bitte aktualisieren.</translation>
    </message>
    <message>
      <source>{place}: no bar is in this group</source>
      <translation>{place}: In dieser Gruppe ist kein Stab</translation>
    </message>
    <message>
      <source>line {line} nests lists and objects more than {most} deep, which is the limit</source>
      <translation>Zeile {line} schachtelt Listen und Objekte tiefer als die Grenze von {most}</translation>
    </message>
    <message>
      <source>line {line} has a number of hundreds of digits; the limit for a number's size is 1e30</source>
      <translation>Zeile {line} hat eine Zahl mit Hunderten Ziffern; die Grenze für den Betrag ist 1e30</translation>
    </message>
    <message>
      <source>not valid JSON at line {line}, column {column}: {cause}</source>
      <translation>kein gültiges JSON in Zeile {line}, Spalte {column}: {cause}</translation>
    </message>
    <message>
      <source>the key "{key}" stands twice in {entry:.80}</source>
      <translation>der Schlüssel "{key}" steht zweimal in {entry:.80}</translation>
    </message>
    <message>
      <source>"{text}" could be {small} or {large}. Type {small} or {large}</source>
      <translation>„{text}“ kann {small} oder {large} bedeuten. {small} oder {large} eingeben</translation>
    </message>
    <message>
      <source>"{text}" looks like two values run together. Type one, or a sum such as 5 kN - 2 kN</source>
      <translation>"{text}" sieht aus wie zwei aneinandergeratene Werte. Geben Sie einen ein oder eine Summe wie 5 kN - 2 kN</translation>
    </message>
    <message>
      <source>"{text}" is not a number</source>
      <translation>„{text}“ ist keine Zahl</translation>
    </message>
    <message>
      <source>"{unit}" is not a unit</source>
      <translation>„{unit}“ ist keine Einheit</translation>
    </message>
    <message>
      <source>{name}, line {line}</source>
      <translation>{name}, Zeile {line}</translation>
    </message>
    <message>
      <source>entry {number}</source>
      <translation>Eintrag {number}</translation>
    </message>
    <message>
      <source>{name} must be a number, not "{text:.40}".</source>
      <translation>{name} muss eine Zahl sein, nicht „{text:.40}“.</translation>
    </message>
    <message>
      <source>entry {number} must be a whole number, not "{text:.40}".</source>
      <translation>Eintrag {number} muss eine ganze Zahl sein, nicht „{text:.40}“.</translation>
    </message>
    <message>
      <source>The tables give no {names} for some bars, so a steel tube of 48.3 × 3.2 mm stands in.</source>
      <translation>Die Tabellen nennen für einige Stäbe kein {names}, daher gilt ein Stahlrohr 48,3 × 3,2 mm.</translation>
    </message>
    <message>
      <source>The strength of {names} is not known. Give fy, or a grade such as S355, 6082 T6 or C24.</source>
      <translation>Die Festigkeit von {names} ist unbekannt. Geben Sie fy an oder eine Sorte wie S355, 6082 T6 oder C24.</translation>
    </message>
    <message>
      <source>the section "{name:.40}" is neither in a table nor in the catalogue.</source>
      <translation>der Querschnitt "{name:.40}" steht weder in einer Tabelle noch im Katalog.</translation>
    </message>
    <message>
      <source>The tables give no grade for some steel bars, so S235 stands in.</source>
      <translation>Die Tabellen nennen für manche Stahlstäbe keine Sorte, daher gilt ersatzweise S235.</translation>
    </message>
    <message>
      <source>the material "{name:.40}" is not known. Give its E and fy, or a grade such as S355 or C24.</source>
      <translation>der Werkstoff "{name:.40}" ist unbekannt. Geben Sie sein E und fy an oder eine Sorte wie S355 oder C24.</translation>
    </message>
    <message>
      <source>{name}, line {line}: "{text}" may have a decimal mark or a thousands mark. Save it with another number of decimals.</source>
      <translation>{name}, Zeile {line}: „{text}“ kann ein Dezimal- oder ein Tausenderzeichen enthalten. Mit einer anderen Stellenzahl speichern.</translation>
    </message>
    <message>
      <source>Supports</source>
      <translation>Lager</translation>
    </message>
    <message>
      <source>Loads</source>
      <translation>Lasten</translation>
    </message>
    <message>
      <source>Sections</source>
      <translation>Querschnitte</translation>
    </message>
    <message>
      <source>{name} needs a table of joints with columns X and Y, and one of bars with From and To.</source>
      <translation>{name} braucht eine Knotentabelle mit den Spalten X und Y und eine Stabtabelle mit From und To.</translation>
    </message>
    <message>
      <source>{places}: an earlier bar joins the same joints. Both were read, and share the force.</source>
      <translation>{places}: Ein früherer Stab verbindet dieselben Knoten. Beide wurden gelesen und teilen sich die Kraft.</translation>
    </message>
    <message>
      <source>{place}: a table has no headings, and was read as {columns}.</source>
      <translation>{place}: Eine Tabelle hat keine Überschriften und wurde als {columns} gelesen.</translation>
    </message>
    <message>
      <source>this bar also stands in another table of bars, at {place}. Remove or rename one table.</source>
      <translation>dieser Stab steht auch in einer anderen Stabtabelle, bei {place}. Entfernen Sie eine Tabelle oder benennen Sie sie um.</translation>
    </message>
    <message>
      <source>Read: {names}.</source>
      <translation>Gelesen: {names}.</translation>
    </message>
    <message>
      <source>this load also stands in another table, at {place}. Remove one, or add them up.</source>
      <translation>diese Last steht auch in einer anderen Tabelle, bei {place}. Entfernen Sie eine oder addieren Sie beide.</translation>
    </message>
    <message>
      <source>Not read: {names}.</source>
      <translation>Nicht gelesen: {names}.</translation>
    </message>
    <message>
      <source>there is no joint "{name:.40}".</source>
      <translation>es gibt keinen Knoten „{name:.40}“.</translation>
    </message>
    <message>
      <source>a support is "pin", "roller" or the held axes, such as "xy", not "{text:.40}".</source>
      <translation>ein Lager ist "pin", "roller" oder die gehaltenen Achsen, etwa "xy", nicht "{text:.40}".</translation>
    </message>
    <message>
      <source>the joint "{name:.40}" stands twice.</source>
      <translation>der Knoten „{name:.40}“ kommt zweimal vor.</translation>
    </message>
    <message>
      <source>a direction is held by 1 or "yes", and free by 0 or "no", not by "{text:.40}".</source>
      <translation>eine Richtung ist mit 1 oder "yes" gehalten und mit 0 oder "no" frei, nicht mit "{text:.40}".</translation>
    </message>
    <message>
      <source>a component is UX, UY or UZ for a support, or FX, FY or FZ for a load, not "{text:.40}".</source>
      <translation>eine Komponente ist UX, UY oder UZ für ein Auflager und FX, FY oder FZ für eine Last, nicht "{text:.40}".</translation>
    </message>
    <message>
      <source>the unit of "{name:.40}" is not known. Use one of {units}.</source>
      <translation>die Einheit von „{name:.40}“ ist unbekannt. Möglich sind {units}.</translation>
    </message>
    <message>
      <source>for a support that moves, write its component as UX, UY or UZ. One that stays has 0.</source>
      <translation>schreiben Sie für ein bewegtes Auflager die Komponente als UX, UY oder UZ. Ein ruhendes hat 0.</translation>
    </message>
    <message>
      <source>the column "{name:.40}" is not known. It could change the answer, so rename or remove it.</source>
      <translation>die Spalte „{name:.40}“ ist unbekannt. Sie könnte das Ergebnis ändern, daher umbenennen oder entfernen.</translation>
    </message>
    <message>
      <source>{name} is missing.</source>
      <translation>{name} fehlt.</translation>
    </message>
    <message>
      <source>number {number}</source>
      <translation>Nummer {number}</translation>
    </message>
    <message>
      <source>the columns "{0:.40}" and "{1:.40}" mean the same.</source>
      <translation>die Spalten "{0:.40}" und "{1:.40}" bedeuten dasselbe.</translation>
    </message>
    <message>
      <source>inclined supports</source>
      <translation>schräge Lager</translation>
    </message>
    <message>
      <source>Joint and bar tables cannot express {things}.</source>
      <translation>Knoten- und Stabtabellen können dies nicht ausdrücken: {things}.</translation>
    </message>
    <message>
      <source>line {line} is not UTF-8 or UTF-16 text; save the file as UTF-8</source>
      <translation>Zeile {line} ist kein Text in UTF-8 oder UTF-16; die Datei als UTF-8 speichern</translation>
    </message>
    <message>
      <source>units must be a length and a force, such as {choices}, not "{value}"</source>
      <translation>Einheiten sind eine Länge und eine Kraft, etwa {choices}, nicht "{value}"</translation>
    </message>
    <message>
      <source>{path} could not be written: {cause}. Nothing was changed.</source>
      <translation>{path} konnte nicht geschrieben werden: {cause}. Es wurde nichts geändert.</translation>
    </message>
    <message>
      <source>Generate truss</source>
      <translation>Fachwerk erzeugen</translation>
    </message>
    <message>
      <source>Support</source>
      <translation>Lager</translation>
    </message>
    <message>
      <source>Combination</source>
      <translation>Kombination</translation>
    </message>
    <message>
      <source>Traffic</source>
      <translation>Verkehr</translation>
    </message>
    <message>
      <source>Connection</source>
      <translation>Anschluss</translation>
    </message>
    <message>
      <source>New sketch</source>
      <translation>Neue Skizze</translation>
    </message>
    <message>
      <source>Select one or more sketches, or other objects with straight edges.</source>
      <translation>Eine oder mehrere Skizzen oder andere Objekte mit geraden Kanten auswählen.</translation>
    </message>
    <message>
      <source>New truss</source>
      <translation>Neues Fachwerk</translation>
    </message>
    <message>
      <source>Add a bar</source>
      <translation>Stab hinzufügen</translation>
    </message>
    <message>
      <source>Pick the bars that the cut crosses, with Ctrl held, and press Section cut.</source>
      <translation>Wählen Sie mit gedrückter Strg-Taste die geschnittenen Stäbe und drücken Sie Ritterschnitt.</translation>
    </message>
    <message>
      <source>Results spreadsheet</source>
      <translation>Ergebnistabelle</translation>
    </message>
    <message>
      <source>Make solids</source>
      <translation>Körper erzeugen</translation>
    </message>
    <message>
      <source>Make drawing</source>
      <translation>Zeichnung erstellen</translation>
    </message>
    <message>
      <source>{label} has its self weight already.</source>
      <translation>{label} hat sein Eigengewicht schon.</translation>
    </message>
    <message>
      <source>Draw the bars as lines, in an upright sketch. No selection is needed</source>
      <translation>Die Stäbe als Linien in einer lotrechten Skizze zeichnen. Keine Auswahl nötig</translation>
    </message>
    <message>
      <source>Select sketches or other objects with straight edges. Their lines become the bars</source>
      <translation>Skizzen oder andere Objekte mit geraden Kanten auswählen. Ihre Linien werden die Stäbe</translation>
    </message>
    <message>
      <source>Make a standard girder, roof truss or roof grid. No selection is needed</source>
      <translation>Einen üblichen Träger, Dachbinder oder Dachrost erzeugen. Keine Auswahl nötig</translation>
    </message>
    <message>
      <source>Select lines, or nothing for all, and give them a section and a material</source>
      <translation>Linien auswählen, oder nichts für alle, und ihnen Querschnitt und Werkstoff geben</translation>
    </message>
    <message>
      <source>Select joints, and hold them with a pin, roller, guide, spring or gap</source>
      <translation>Knoten auswählen und mit Festlager, Loslager, Führung, Feder oder Spalt halten</translation>
    </message>
    <message>
      <source>Select joints for a force, or lines for a line load, temperature or misfit</source>
      <translation>Knoten für eine Kraft auswählen, oder Linien für Linienlast, Temperatur oder Längenfehler</translation>
    </message>
    <message>
      <source>Select a truss, and let the weight of its bars act</source>
      <translation>Ein Fachwerk auswählen und das Gewicht seiner Stäbe wirken lassen</translation>
    </message>
    <message>
      <source>Select a truss, and combine its load cases with factors</source>
      <translation>Ein Fachwerk auswählen und seine Lastfälle mit Faktoren kombinieren</translation>
    </message>
    <message>
      <source>Code combinations</source>
      <translation>Normkombinationen</translation>
    </message>
    <message>
      <source>Select a truss, and make the combinations of EN 1990 or ASCE 7</source>
      <translation>Ein Fachwerk auswählen und die Kombinationen nach EN 1990 oder ASCE 7 bilden</translation>
    </message>
    <message>
      <source>Select the joints at which a plane truss is held out of its plane</source>
      <translation>Die Knoten auswählen, an denen ein ebenes Fachwerk aus der Ebene gehalten ist</translation>
    </message>
    <message>
      <source>Select the joints or lines of a lane, and let a vehicle cross it</source>
      <translation>Knoten oder Linien einer Spur auswählen und ein Fahrzeug darüber fahren lassen</translation>
    </message>
    <message>
      <source>Select joints, and put a point mass on each</source>
      <translation>Knoten auswählen und auf jeden eine Punktmasse setzen</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Ergebnisse</translation>
    </message>
    <message>
      <source>Select a truss, to see its tables and choose what the view shows</source>
      <translation>Ein Fachwerk auswählen, um seine Tabellen zu sehen und die Anzeige zu wählen</translation>
    </message>
    <message>
      <source>Deformed shape</source>
      <translation>Verformte Lage</translation>
    </message>
    <message>
      <source>Select a truss, to show or hide its deformed shape</source>
      <translation>Ein Fachwerk auswählen, um seine verformte Lage ein- oder auszublenden</translation>
    </message>
    <message>
      <source>Animate</source>
      <translation>Animieren</translation>
    </message>
    <message>
      <source>Select a truss, to play or stop its deformation or the motion of its mechanism</source>
      <translation>Ein Fachwerk auswählen, um seine Verformung oder die Bewegung seines Mechanismus abzuspielen oder anzuhalten</translation>
    </message>
    <message>
      <source>Section cut</source>
      <translation>Ritterschnitt</translation>
    </message>
    <message>
      <source>Select the bars that a cut crosses, and see the free body on one side with its equations</source>
      <translation>Wählen Sie die geschnittenen Stäbe und sehen Sie den Freikörper einer Seite mit seinen Gleichungen</translation>
    </message>
    <message>
      <source>Select two joints to put a bar between them, or one and type where the bar ends</source>
      <translation>Wählen Sie zwei Knoten für einen Stab dazwischen, oder einen und geben Sie das Ende des Stabes ein</translation>
    </message>
    <message>
      <source>Design loop</source>
      <translation>Entwerfen</translation>
    </message>
    <message>
      <source>Select a truss, to move its inputs on sliders, keep variants and optimise it</source>
      <translation>Wählen Sie ein Fachwerk, um seine Eingaben mit Reglern zu ändern, Varianten zu merken und es zu optimieren</translation>
    </message>
    <message>
      <source>What can it carry?</source>
      <translation>Was trägt es?</translation>
    </message>
    <message>
      <source>Select a truss, and find the greatest load with which it passes</source>
      <translation>Wählen Sie ein Fachwerk und finden Sie die größte Last, mit der es besteht</translation>
    </message>
    <message>
      <source>Select a truss, and find the lightest sections that pass</source>
      <translation>Ein Fachwerk auswählen und die leichtesten ausreichenden Querschnitte finden</translation>
    </message>
    <message>
      <source>Sweep</source>
      <translation>Parameterstudie</translation>
    </message>
    <message>
      <source>Select a truss, and plot mass, deflection and utilisation against one dimension</source>
      <translation>Ein Fachwerk auswählen und Masse, Verformung und Ausnutzung über einem Maß auftragen</translation>
    </message>
    <message>
      <source>Optimise</source>
      <translation>Optimieren</translation>
    </message>
    <message>
      <source>Select a truss, and find the dimensions and sections that make it lightest</source>
      <translation>Ein Fachwerk auswählen und die Maße und Querschnitte finden, mit denen es am leichtesten ist</translation>
    </message>
    <message>
      <source>Select a truss, and make its pieces as solids that are cut to fit</source>
      <translation>Ein Fachwerk wählen und seine Teile als passend zugeschnittene Körper erzeugen</translation>
    </message>
    <message>
      <source>Calculation report</source>
      <translation>Berechnungsbericht</translation>
    </message>
    <message>
      <source>Select a truss, and write its report as PDF or HTML</source>
      <translation>Ein Fachwerk wählen und seinen Bericht als PDF oder HTML schreiben</translation>
    </message>
    <message>
      <source>Select a truss, and make a spreadsheet that follows its results</source>
      <translation>Ein Fachwerk auswählen und eine Tabelle anlegen, die seinen Ergebnissen folgt</translation>
    </message>
    <message>
      <source>Export CSV</source>
      <translation>CSV exportieren</translation>
    </message>
    <message>
      <source>Select a truss, and write one of its tables</source>
      <translation>Ein Fachwerk auswählen und eine seiner Tabellen schreiben</translation>
    </message>
    <message>
      <source>Import model file</source>
      <translation>Modelldatei importieren</translation>
    </message>
    <message>
      <source>Build a truss from a model file, an Abaqus or CalculiX deck, or CSV tables. No selection is needed</source>
      <translation>Ein Fachwerk aus einer Modelldatei, einer Abaqus- oder CalculiX-Datei oder CSV-Tabellen aufbauen. Keine Auswahl nötig</translation>
    </message>
    <message>
      <source>Export model file</source>
      <translation>Modelldatei exportieren</translation>
    </message>
    <message>
      <source>Select a truss, and write it as a model file, a CalculiX deck, CSV tables or IFC</source>
      <translation>Ein Fachwerk wählen und als Modelldatei, CalculiX-Eingabe, CSV-Tabellen oder IFC schreiben</translation>
    </message>
    <message>
      <source>Select an imported plane truss, and turn it into a sketch that can be edited</source>
      <translation>Ein importiertes ebenes Fachwerk auswählen und in eine bearbeitbare Skizze umwandeln</translation>
    </message>
    <message>
      <source>Select a truss whose lines outline a region, and find the lightest bars for its loads</source>
      <translation>Ein Fachwerk wählen, dessen Linien einen Bereich umreißen, und die leichtesten Stäbe für seine Lasten finden</translation>
    </message>
    <message>
      <source>Select joints, or nothing for all, and say how their bars are welded or bolted</source>
      <translation>Knoten wählen, oder nichts für alle, und angeben, wie die Stäbe geschweißt oder geschraubt sind</translation>
    </message>
    <message>
      <source>Truss settings</source>
      <translation>Fachwerk-Einstellungen</translation>
    </message>
    <message>
      <source>Select a truss, and set its joints, its design code and its limits</source>
      <translation>Ein Fachwerk wählen und Knoten, Norm und Grenzwerte einstellen</translation>
    </message>
    <message>
      <source>Keep as baseline</source>
      <translation>Als Vergleich merken</translation>
    </message>
    <message>
      <source>Select a truss, and keep its present results to see what your next edits do</source>
      <translation>Ein Fachwerk wählen und seine Ergebnisse merken, um die Wirkung der nächsten Änderungen zu sehen</translation>
    </message>
    <message>
      <source>Select a truss, and make the TechDraw pages from which it can be built</source>
      <translation>Wählen Sie ein Fachwerk und erstellen Sie die TechDraw-Blätter, nach denen es gebaut werden kann</translation>
    </message>
    <message>
      <source>Save drawing as PDF</source>
      <translation>Zeichnung als PDF speichern</translation>
    </message>
    <message>
      <source>Select a truss, and write all sheets of its drawing to one file</source>
      <translation>Wählen Sie ein Fachwerk und schreiben Sie alle Blätter seiner Zeichnung in eine Datei</translation>
    </message>
    <message>
      <source>Export templates</source>
      <translation>Schablonen exportieren</translation>
    </message>
    <message>
      <source>Select a truss, and write wrap-round templates for its tubes, or its plates as DXF</source>
      <translation>Wählen Sie ein Fachwerk und schreiben Sie Wickelschablonen für seine Rohre oder seine Bleche als DXF</translation>
    </message>
    <message>
      <source>Export parts</source>
      <translation>Teile exportieren</translation>
    </message>
    <message>
      <source>Select a truss, and write each of its pieces as a named part of a STEP file</source>
      <translation>Ein Fachwerk wählen und jedes Teil benannt in eine STEP-Datei schreiben</translation>
    </message>
    <message>
      <source>Other ways to start</source>
      <translation>Andere Anfänge</translation>
    </message>
    <message>
      <source>Generate, find or import a truss. Select two joints to add a bar</source>
      <translation>Ein Fachwerk erzeugen, finden oder importieren. Wählen Sie zwei Knoten, um einen Stab hinzuzufügen</translation>
    </message>
    <message>
      <source>Combinations and more loads</source>
      <translation>Kombinationen und weitere Lasten</translation>
    </message>
    <message>
      <source>Select a truss, and add combinations, traffic or masses</source>
      <translation>Ein Fachwerk wählen und Kombinationen, Verkehr oder Massen hinzufügen</translation>
    </message>
    <message>
      <source>Connections and restraints</source>
      <translation>Anschlüsse und Halterungen</translation>
    </message>
    <message>
      <source>Select joints, and connect them or hold them sideways</source>
      <translation>Knoten wählen und sie anschließen oder seitlich halten</translation>
    </message>
    <message>
      <source>Ways to look</source>
      <translation>Darstellungen</translation>
    </message>
    <message>
      <source>Select a truss, to deform it, play it, cut it or keep a baseline</source>
      <translation>Wählen Sie ein Fachwerk, um es zu verformen, abzuspielen, zu schneiden oder als Vergleich zu merken</translation>
    </message>
    <message>
      <source>Make it lighter</source>
      <translation>Leichter machen</translation>
    </message>
    <message>
      <source>Select a truss, and size it or find what it can carry</source>
      <translation>Wählen Sie ein Fachwerk und bemessen Sie es oder finden Sie, was es trägt</translation>
    </message>
    <message>
      <source>For the workshop</source>
      <translation>Für die Werkstatt</translation>
    </message>
    <message>
      <source>Select a truss, and make its solids, drawing or templates</source>
      <translation>Ein Fachwerk wählen und Körper, Zeichnung oder Schablonen erzeugen</translation>
    </message>
    <message>
      <source>Reports and files</source>
      <translation>Berichte und Dateien</translation>
    </message>
    <message>
      <source>Select a truss, and write its report, tables or model</source>
      <translation>Ein Fachwerk wählen und Bericht, Tabellen oder Modell schreiben</translation>
    </message>
    <message>
      <source>Examples</source>
      <translation>Beispiele</translation>
    </message>
    <message>
      <source>Open a solved example. No selection is needed</source>
      <translation>Ein gelöstes Beispiel öffnen. Keine Auswahl nötig</translation>
    </message>
    <message>
      <source>Open this example in a new document. No selection is needed</source>
      <translation>Dieses Beispiel in einem neuen Dokument öffnen. Keine Auswahl nötig</translation>
    </message>
    <message>
      <source>Press the plot beside a slider to sweep its range.</source>
      <translation>Drücken Sie das Diagramm neben einem Regler, um seinen Bereich zu durchlaufen.</translation>
    </message>
    <message>
      <source>Tick the sliders that it may vary.</source>
      <translation>Haken Sie die Regler an, die verändert werden dürfen.</translation>
    </message>
    <message>
      <source>Stopped. Nothing was changed.</source>
      <translation>Angehalten. Nichts wurde geändert.</translation>
    </message>
    <message>
      <source>Optimise the ticked</source>
      <translation>Angehakte optimieren</translation>
    </message>
    <message>
      <source>passes if …</source>
      <translation>besteht, wenn …</translation>
    </message>
    <message>
      <source>no pass</source>
      <translation>besteht nicht</translation>
    </message>
    <message>
      <source>Sliders</source>
      <translation>Regler</translation>
    </message>
    <message>
      <source>All loads</source>
      <translation>Alle Lasten</translation>
    </message>
    <message>
      <source>Least mass so far</source>
      <translation>Bisher kleinste Masse</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Anwenden</translation>
    </message>
    <message>
      <source>{passed} of {all} points pass. Click one to apply it.</source>
      <translation>{passed} von {all} Punkten genügen. Zum Übernehmen einen anklicken.</translation>
    </message>
    <message>
      <source>Lightest of {count} trials: {mass}.</source>
      <translation>Leichtester von {count} Versuchen: {mass}.</translation>
    </message>
    <message>
      <source>trial {number}</source>
      <translation>Versuch {number}</translation>
    </message>
    <message>
      <source>Tick it to let Optimise vary it</source>
      <translation>Anhaken, damit Optimieren ihn verändert</translation>
    </message>
    <message>
      <source>Plot mass, deflection and utilisation over this range</source>
      <translation>Masse, Durchbiegung und Ausnutzung über diesen Bereich auftragen</translation>
    </message>
    <message>
      <source>Remove this slider</source>
      <translation>Diesen Regler entfernen</translation>
    </message>
    <message>
      <source>Name a dimension in the sketch, and it gets a slider here. Or add one for any input.</source>
      <translation>Benennen Sie ein Maß in der Skizze, und es erhält hier einen Regler. Oder fügen Sie einen für eine beliebige Eingabe hinzu.</translation>
    </message>
    <message>
      <source>Add a slider</source>
      <translation>Regler hinzufügen</translation>
    </message>
    <message>
      <source>Those that are 0</source>
      <translation>Die mit dem Wert 0</translation>
    </message>
    <message>
      <source>Edit {label}</source>
      <translation>{label} bearbeiten</translation>
    </message>
    <message>
      <source>Click a variant to go back to it, or its ○ to make it the baseline.</source>
      <translation>Klicken Sie auf eine Variante, um zu ihr zurückzukehren, oder auf ihr ○, um mit ihr zu vergleichen.</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>Merken</translation>
    </message>
    <message>
      <source>Make it the baseline</source>
      <translation>Mit ihr vergleichen</translation>
    </message>
    <message>
      <source>Delete it</source>
      <translation>Löschen</translation>
    </message>
    <message>
      <source>Variant {number}</source>
      <translation>Variante {number}</translation>
    </message>
    <message>
      <source>Stress</source>
      <translation>Spannung</translation>
    </message>
    <message>
      <source>Strain</source>
      <translation>Dehnung</translation>
    </message>
    <message>
      <source>Displacement</source>
      <translation>Verschiebung</translation>
    </message>
    <message>
      <source>Strain energy</source>
      <translation>Formänderungsenergie</translation>
    </message>
    <message>
      <source>Bar set</source>
      <translation>Stabgruppe</translation>
    </message>
    <message>
      <source>Moment</source>
      <translation>Moment</translation>
    </message>
    <message>
      <source>Change in force</source>
      <translation>Kraftänderung</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Wert</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>Querschnitt</translation>
    </message>
    <message>
      <source>Write the value on each bar that has room for it</source>
      <translation>Den Wert an jeden Stab schreiben, der Platz dafür hat</translation>
    </message>
    <message>
      <source>Extremes</source>
      <translation>Extremwerte</translation>
    </message>
    <message>
      <source>Mark the greatest and the least value</source>
      <translation>Den größten und den kleinsten Wert markieren</translation>
    </message>
    <message>
      <source>Deformed</source>
      <translation>Verformt</translation>
    </message>
    <message>
      <source>Show the deformed shape over a ghost of the original</source>
      <translation>Die verformte Lage über der Ausgangslage zeigen</translation>
    </message>
    <message>
      <source>Reactions</source>
      <translation>Lagerkräfte</translation>
    </message>
    <message>
      <source>Show the reactions</source>
      <translation>Die Lagerkräfte zeigen</translation>
    </message>
    <message>
      <source>Reactions as components</source>
      <translation>Lagerkräfte als Komponenten</translation>
    </message>
    <message>
      <source>Show each reaction by its parts along the axes</source>
      <translation>Jede Lagerkraft in ihren Teilen entlang der Achsen zeigen</translation>
    </message>
    <message>
      <source>Show the loads</source>
      <translation>Die Lasten zeigen</translation>
    </message>
    <message>
      <source>Show the supports</source>
      <translation>Die Lager zeigen</translation>
    </message>
    <message>
      <source>Joint numbers</source>
      <translation>Knotennummern</translation>
    </message>
    <message>
      <source>Number the joints as in the tables</source>
      <translation>Die Knoten wie in den Tabellen nummerieren</translation>
    </message>
    <message>
      <source>Joint letters</source>
      <translation>Knotenbuchstaben</translation>
    </message>
    <message>
      <source>Name the joints A, B, C and so on</source>
      <translation>Die Knoten A, B, C und so weiter nennen</translation>
    </message>
    <message>
      <source>Bar numbers</source>
      <translation>Stabnummern</translation>
    </message>
    <message>
      <source>Number the bars as in the tables</source>
      <translation>Die Stäbe wie in den Tabellen nummerieren</translation>
    </message>
    <message>
      <source>Diagrams</source>
      <translation>Verläufe</translation>
    </message>
    <message>
      <source>Draw the diagram on each bar while the colours show moment or shear</source>
      <translation>Den Verlauf an jedem Stab zeichnen, während die Farben Moment oder Querkraft zeigen</translation>
    </message>
    <message>
      <source>Table of bar sets</source>
      <translation>Tabelle der Stabgruppen</translation>
    </message>
    <message>
      <source>Show the section, length, mass and utilisation of each bar set</source>
      <translation>Querschnitt, Länge, Masse und Ausnutzung jeder Stabgruppe zeigen</translation>
    </message>
    <message>
      <source>Legend</source>
      <translation>Legende</translation>
    </message>
    <message>
      <source>Show the legend</source>
      <translation>Die Legende zeigen</translation>
    </message>
    <message>
      <source>Summary</source>
      <translation>Übersicht</translation>
    </message>
    <message>
      <source>Show the table of headline results</source>
      <translation>Die Tabelle der wichtigsten Ergebnisse zeigen</translation>
    </message>
    <message>
      <source>What the colours show</source>
      <translation>Was die Farben zeigen</translation>
    </message>
    <message>
      <source>What is written on the bars</source>
      <translation>Was an den Stäben steht</translation>
    </message>
    <message>
      <source>The bars and joints whose cards stay in view</source>
      <translation>Die Stäbe und Knoten, deren Karten sichtbar bleiben</translation>
    </message>
    <message>
      <source>The sliders that were added, removed or given a range</source>
      <translation>Die Regler, die hinzugefügt, entfernt oder mit einem Bereich versehen wurden</translation>
    </message>
    <message>
      <source>The load case or combination shown. Empty for the envelope, or the only one</source>
      <translation>Der gezeigte Lastfall oder die Kombination. Leer für die Einhüllende oder den einzigen</translation>
    </message>
    <message>
      <source>How many times displacements are enlarged. 0 is automatic</source>
      <translation>Wievielfach Verschiebungen überhöht werden. 0 ist automatisch</translation>
    </message>
    <message>
      <source>Play the deformation, or the motion of a mechanism</source>
      <translation>Die Verformung oder die Bewegung eines Mechanismus abspielen</translation>
    </message>
    <message>
      <source>In pixels</source>
      <translation>In Pixeln</translation>
    </message>
    <message>
      <source>Model files, decks and tables (*.json *.inp *.csv *.tsv)</source>
      <translation>Modelldateien, Eingabedateien und Tabellen (*.json *.inp *.csv *.tsv)</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Bericht</translation>
    </message>
    <message>
      <source>Report with the stiffness method</source>
      <translation>Bericht mit der Steifigkeitsmethode</translation>
    </message>
    <message>
      <source>Model file</source>
      <translation>Modelldatei</translation>
    </message>
    <message>
      <source>CalculiX deck</source>
      <translation>CalculiX-Eingabe</translation>
    </message>
    <message>
      <source>Joint and bar tables</source>
      <translation>Knoten- und Stabtabellen</translation>
    </message>
    <message>
      <source>Report with the method of joints</source>
      <translation>Bericht mit dem Knotenpunktverfahren</translation>
    </message>
    <message>
      <source>Drawing</source>
      <translation>Zeichnung</translation>
    </message>
    <message>
      <source>Templates for tubes</source>
      <translation>Schablonen für Rohre</translation>
    </message>
    <message>
      <source>Plates</source>
      <translation>Bleche</translation>
    </message>
    <message>
      <source>Close the open task panel first.</source>
      <translation>Zuerst den offenen Aufgabenbereich schließen.</translation>
    </message>
    <message>
      <source>The bars are only about {length} long, so the drawing is probably in {unit}. Which unit is it in?</source>
      <translation>Die Stäbe sind nur etwa {length} lang, die Zeichnung ist also wohl in {unit}. In welcher Einheit ist sie?</translation>
    </message>
    <message>
      <source>The drawing has the layers or groups {names}. Each can get a bar set, for a section of its own.</source>
      <translation>Die Zeichnung hat die Ebenen oder Gruppen {names}. Jede kann eine Stabgruppe mit eigenem Querschnitt bekommen.</translation>
    </message>
    <message>
      <source>Leave as it is</source>
      <translation>So lassen</translation>
    </message>
    <message>
      <source>The drawing has curves, and bars are straight. What is to become of them?</source>
      <translation>Die Zeichnung enthält Kurven, und Stäbe sind gerade. Was soll mit ihnen geschehen?</translation>
    </message>
    <message>
      <source>Straight bars between joints</source>
      <translation>Gerade Stäbe zwischen den Knoten</translation>
    </message>
    <message>
      <source>Leave them out</source>
      <translation>Weglassen</translation>
    </message>
    <message>
      <source>Make bar sets</source>
      <translation>Stabgruppen anlegen</translation>
    </message>
    <message>
      <source>gives way next</source>
      <translation>versagt als Nächstes</translation>
    </message>
    <message>
      <source>max</source>
      <translation>max</translation>
    </message>
    <message>
      <source>min</source>
      <translation>min</translation>
    </message>
    <message>
      <source>not joined</source>
      <translation>nicht verbunden</translation>
    </message>
    <message>
      <source>kink</source>
      <translation>Knick</translation>
    </message>
    <message>
      <source>tension</source>
      <translation>Zug</translation>
    </message>
    <message>
      <source>largest</source>
      <translation>größter</translation>
    </message>
    <message>
      <source>Bar sets</source>
      <translation>Stabgruppen</translation>
    </message>
    <message>
      <source>compression</source>
      <translation>Druck</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Länge</translation>
    </message>
    <message>
      <source>Reaction</source>
      <translation>Lagerkraft</translation>
    </message>
    <message>
      <source>pending</source>
      <translation>ausstehend</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>Lage</translation>
    </message>
    <message>
      <source>Joint {number}</source>
      <translation>Knoten {number}</translation>
    </message>
    <message>
      <source>Under {name}:</source>
      <translation>Unter {name}:</translation>
    </message>
    <message>
      <source>slack</source>
      <translation>schlaff</translation>
    </message>
    <message>
      <source>Greatest</source>
      <translation>Größte</translation>
    </message>
    <message>
      <source>Least</source>
      <translation>Kleinste</translation>
    </message>
    <message>
      <source>at {percent:.0f}%</source>
      <translation>bei {percent:.0f} %</translation>
    </message>
    <message>
      <source>pushed more</source>
      <translation>mehr Druck</translation>
    </message>
    <message>
      <source>pulled more</source>
      <translation>mehr Zug</translation>
    </message>
    <message>
      <source>not in the baseline</source>
      <translation>nicht im Vergleich</translation>
    </message>
    <message>
      <source>reverses</source>
      <translation>wechselt</translation>
    </message>
    <message>
      <source>no force</source>
      <translation>keine Kraft</translation>
    </message>
    <message>
      <source>self weight</source>
      <translation>Eigengewicht</translation>
    </message>
    <message>
      <source>{factor:g} × self weight</source>
      <translation>{factor:g} × Eigengewicht</translation>
    </message>
    <message>
      <source>up to {value}</source>
      <translation>bis zu {value}</translation>
    </message>
    <message>
      <source>deformed × {factor:g}</source>
      <translation>verformt × {factor:g}</translation>
    </message>
    <message>
      <source>Click again to keep this card.</source>
      <translation>Nochmals klicken, um diese Karte zu behalten.</translation>
    </message>
    <message>
      <source>Use continuous chords</source>
      <translation>Gurte durchlaufen lassen</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Hinweise</translation>
    </message>
    <message>
      <source>Drop the baseline</source>
      <translation>Vergleich verwerfen</translation>
    </message>
    <message>
      <source>A steel tube stands in. Its stiffness affects every figure here.</source>
      <translation>Ersatzweise gilt ein Stahlrohr. Seine Steifigkeit beeinflusst jede Zahl hier.</translation>
    </message>
    <message>
      <source>preview while editing</source>
      <translation>Vorschau beim Bearbeiten</translation>
    </message>
    <message>
      <source>A steel tube stands in. It affects no force but those of its own weight.</source>
      <translation>Ersatzweise gilt ein Stahlrohr. Es beeinflusst nur die Kräfte aus seinem Eigengewicht.</translation>
    </message>
    <message>
      <source>A steel tube stands in. It affects no force, only the other figures.</source>
      <translation>Ersatzweise gilt ein Stahlrohr. Es beeinflusst keine Kraft, nur die anderen Zahlen.</translation>
    </message>
    <message>
      <source>Choose a section</source>
      <translation>Querschnitt wählen</translation>
    </message>
    <message>
      <source>Size it</source>
      <translation>Bemessen</translation>
    </message>
    <message>
      <source>Fails</source>
      <translation>Nicht erfüllt</translation>
    </message>
    <message>
      <source>No pass</source>
      <translation>Kein Nachweis</translation>
    </message>
    <message>
      <source>Show bar {number}</source>
      <translation>Stab {number} zeigen</translation>
    </message>
    <message>
      <source>Show joint {number}</source>
      <translation>Knoten {number} zeigen</translation>
    </message>
    <message>
      <source>Join ends within {distance}</source>
      <translation>Enden innerhalb von {distance} verbinden</translation>
    </message>
    <message>
      <source>Add a diagonal</source>
      <translation>Diagonale hinzufügen</translation>
    </message>
    <message>
      <source>Add a support</source>
      <translation>Ein Lager hinzufügen</translation>
    </message>
    <message>
      <source>Show how it moves</source>
      <translation>Bewegung zeigen</translation>
    </message>
    <message>
      <source>{count} more in the notes</source>
      <translation>{count} weitere in den Hinweisen</translation>
    </message>
    <message>
      <source>Indeterminate</source>
      <translation>Statisch unbestimmt</translation>
    </message>
    <message>
      <source>Determinate</source>
      <translation>Statisch bestimmt</translation>
    </message>
    <message>
      <source>Held by its tension</source>
      <translation>Durch Zug gehalten</translation>
    </message>
    <message>
      <source>Passes if …</source>
      <translation>Erfüllt, falls …</translation>
    </message>
    <message>
      <source>Passes</source>
      <translation>Erfüllt</translation>
    </message>
    <message>
      <source>Confirm</source>
      <translation>Bestätigen</translation>
    </message>
    <message>
      <source>degree {degree}</source>
      <translation>Grad {degree}</translation>
    </message>
    <message>
      <source>Questions that follow this one: {count}.</source>
      <translation>Weitere Fragen nach dieser: {count}.</translation>
    </message>
    <message>
      <source>The value</source>
      <translation>Der Wert</translation>
    </message>
    <message>
      <source>The old value stays.</source>
      <translation>Der alte Wert bleibt.</translation>
    </message>
    <message>
      <source>The value must be a whole number, not {value!r}</source>
      <translation>Der Wert muss eine ganze Zahl sein, nicht {value!r}</translation>
    </message>
    <message>
      <source>The value cannot be less than {least:g}</source>
      <translation>Der Wert darf nicht kleiner als {least:g} sein</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <source>Search, such as SHS 80, IPE or 2x4</source>
      <translation>Suchen, etwa SHS 80, IPE oder 2x4</translation>
    </message>
    <message>
      <source>Catalogue</source>
      <translation>Katalog</translation>
    </message>
    <message>
      <source>Material</source>
      <translation>Werkstoff</translation>
    </message>
    <message>
      <source>Card</source>
      <translation>Karte</translation>
    </message>
    <message>
      <source>In compression</source>
      <translation>Auf Druck</translation>
    </message>
    <message>
      <source>Timber class</source>
      <translation>Holzklasse</translation>
    </message>
    <message>
      <source>Ends</source>
      <translation>Enden</translation>
    </message>
    <message>
      <source>Behaviour and taper</source>
      <translation>Verhalten und Verjüngung</translation>
    </message>
    <message>
      <source>Click the face, or a closed sketch in the tree.</source>
      <translation>Die Fläche anklicken, oder eine geschlossene Skizze im Baum.</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>Form</translation>
    </message>
    <message>
      <source>Diameter</source>
      <translation>Durchmesser</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>Breite</translation>
    </message>
    <message>
      <source>Thickness</source>
      <translation>Dicke</translation>
    </message>
    <message>
      <source>Flange</source>
      <translation>Flansch</translation>
    </message>
    <message>
      <source>Flange slope</source>
      <translation>Flanschneigung</translation>
    </message>
    <message>
      <source>Root radius</source>
      <translation>Ausrundung</translation>
    </message>
    <message>
      <source>Toe radius</source>
      <translation>Kantenradius</translation>
    </message>
    <message>
      <source>Orientation</source>
      <translation>Ausrichtung</translation>
    </message>
    <message>
      <source>Finish</source>
      <translation>Fertigung</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Fläche</translation>
    </message>
    <message>
      <source>Least inertia</source>
      <translation>Kleinstes I</translation>
    </message>
    <message>
      <source>Perimeter</source>
      <translation>Umfang</translation>
    </message>
    <message>
      <source>Upright inertia</source>
      <translation>Trägheitsmoment hochkant</translation>
    </message>
    <message>
      <source>Torsion constant</source>
      <translation>Torsionsträgheitsmoment</translation>
    </message>
    <message>
      <source>Gap between the backs</source>
      <translation>Abstand der Rücken</translation>
    </message>
    <message>
      <source>Roll</source>
      <translation>Drehwinkel</translation>
    </message>
    <message>
      <source>Mirrored</source>
      <translation>Gespiegelt</translation>
    </message>
    <message>
      <source>Pick a face</source>
      <translation>Fläche wählen</translation>
    </message>
    <message>
      <source>Modulus</source>
      <translation>E-Modul</translation>
    </message>
    <message>
      <source>Density</source>
      <translation>Dichte</translation>
    </message>
    <message>
      <source>Expansion</source>
      <translation>Ausdehnung</translation>
    </message>
    <message>
      <source>Hinge at</source>
      <translation>Gelenk am</translation>
    </message>
    <message>
      <source>Joined by</source>
      <translation>Angeschlossen mit</translation>
    </message>
    <message>
      <source>Holes across</source>
      <translation>Löcher im Schnitt</translation>
    </message>
    <message>
      <source>Hole diameter</source>
      <translation>Lochdurchmesser</translation>
    </message>
    <message>
      <source>Bolts in line</source>
      <translation>Schrauben in Reihe</translation>
    </message>
    <message>
      <source>Bolt pitch</source>
      <translation>Schraubenabstand</translation>
    </message>
    <message>
      <source>Threaded</source>
      <translation>Mit Gewinde</translation>
    </message>
    <message>
      <source>Net area</source>
      <translation>Nettofläche</translation>
    </message>
    <message>
      <source>Welded</source>
      <translation>Geschweißt</translation>
    </message>
    <message>
      <source>Carries</source>
      <translation>Trägt</translation>
    </message>
    <message>
      <source>Buckling length ×</source>
      <translation>Knicklänge ×</translation>
    </message>
    <message>
      <source>Sideways length</source>
      <translation>Seitliche Länge</translation>
    </message>
    <message>
      <source>Buckling curve</source>
      <translation>Knicklinie</translation>
    </message>
    <message>
      <source>Tapered section</source>
      <translation>Konischer Querschnitt</translation>
    </message>
    <message>
      <source>End area</source>
      <translation>Endfläche</translation>
    </message>
    <message>
      <source>End diameter</source>
      <translation>Enddurchmesser</translation>
    </message>
    <message>
      <source>Varying modulus</source>
      <translation>Veränderlicher Modul</translation>
    </message>
    <message>
      <source>End modulus</source>
      <translation>Endmodul</translation>
    </message>
    <message>
      <source>Linear elements</source>
      <translation>Lineare Elemente</translation>
    </message>
    <message>
      <source>Any, or such as SHS40x3; 2x4</source>
      <translation>Alle, oder etwa SHS40x3; 2x4</translation>
    </message>
    <message>
      <source>Keep this list in the preferences</source>
      <translation>Diese Liste in den Einstellungen merken</translation>
    </message>
    <message>
      <source>I can buy</source>
      <translation>Lieferbar</translation>
    </message>
    <message>
      <source>Use up to, %</source>
      <translation>Ausnutzen bis, %</translation>
    </message>
    <message>
      <source>Code</source>
      <translation>Norm</translation>
    </message>
    <message>
      <source>Cases of one kind are parts of one action</source>
      <translation>Lastfälle einer Art sind Teile einer Einwirkung</translation>
    </message>
    <message>
      <source>Such as the snow on each slope: they then act together and apart, with one factor</source>
      <translation>Etwa der Schnee auf jeder Dachseite: Sie wirken dann zusammen und einzeln, mit einem Beiwert</translation>
    </message>
    <message>
      <source>Choose the kind of {cases}.</source>
      <translation>Die Art von {cases} wählen.</translation>
    </message>
    <message>
      <source>Box from</source>
      <translation>Quader von</translation>
    </message>
    <message>
      <source>Box to</source>
      <translation>Quader bis</translation>
    </message>
    <message>
      <source>Rigid is for purlins or struts that end on bracing. Where only posts hold a chord, as in a half-through bridge, give the stiffness of the U-frame.</source>
      <translation>Starr gilt für Pfetten oder Streben, die an einem Verband enden. Wo nur Pfosten einen Gurt halten, wie bei einer Trogbrücke, geben Sie die Steifigkeit des Halbrahmens an.</translation>
    </message>
    <message>
      <source>Load case</source>
      <translation>Lastfall</translation>
    </message>
    <message>
      <source>Duration, for timber</source>
      <translation>Dauer, für Holz</translation>
    </message>
    <message>
      <source>Factors</source>
      <translation>Faktoren</translation>
    </message>
    <message>
      <source>Generated truss</source>
      <translation>Erzeugtes Fachwerk</translation>
    </message>
    <message>
      <source>Truss</source>
      <translation>Fachwerk</translation>
    </message>
    <message>
      <source>Checks</source>
      <translation>Nachweise</translation>
    </message>
    <message>
      <source>Loads on one part too</source>
      <translation>Lasten auch auf einem Teil</translation>
    </message>
    <message>
      <source>Held sideways every</source>
      <translation>Seitlich gehalten alle</translation>
    </message>
    <message>
      <source>Workshop</source>
      <translation>Werkstatt</translation>
    </message>
    <message>
      <source>Vibration</source>
      <translation>Schwingung</translation>
    </message>
    <message>
      <source>Case that is mass</source>
      <translation>Lastfall als Masse</translation>
    </message>
    <message>
      <source>Under the forces of</source>
      <translation>Unter den Kräften von</translation>
    </message>
    <message>
      <source>Or end at</source>
      <translation>Oder Ende bei</translation>
    </message>
    <message>
      <source>Per radian (0: rigid)</source>
      <translation>Je Radiant (0: starr)</translation>
    </message>
    <message>
      <source>Lane</source>
      <translation>Spur</translation>
    </message>
    <message>
      <source>Runs on</source>
      <translation>Läuft auf</translation>
    </message>
    <message>
      <source>Vehicle</source>
      <translation>Fahrzeug</translation>
    </message>
    <message>
      <source>Preset</source>
      <translation>Vorlage</translation>
    </message>
    <message>
      <source>Used for</source>
      <translation>Verwendet für</translation>
    </message>
    <message>
      <source>Pattern</source>
      <translation>Bauart</translation>
    </message>
    <message>
      <source>Span</source>
      <translation>Spannweite</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <source>Pitch (0: by depth)</source>
      <translation>Neigung (0: nach Höhe)</translation>
    </message>
    <message>
      <source>Overhang</source>
      <translation>Überstand</translation>
    </message>
    <message>
      <source>Bays</source>
      <translation>Felder</translation>
    </message>
    <message>
      <source>Bays across</source>
      <translation>Felder quer</translation>
    </message>
    <message>
      <source>Large displacements</source>
      <translation>Große Verschiebungen</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>Regel</translation>
    </message>
    <message>
      <source>Safety factor</source>
      <translation>Sicherheitsfaktor</translation>
    </message>
    <message>
      <source>Service class</source>
      <translation>Nutzungsklasse</translation>
    </message>
    <message>
      <source>Deflection limit</source>
      <translation>Verformungsgrenze</translation>
    </message>
    <message>
      <source>Confirmed</source>
      <translation>Bestätigt</translation>
    </message>
    <message>
      <source>Down</source>
      <translation>Unten</translation>
    </message>
    <message>
      <source>Join ends within</source>
      <translation>Enden verbinden bis</translation>
    </message>
    <message>
      <source>Join crossings</source>
      <translation>Kreuzungen verbinden</translation>
    </message>
    <message>
      <source>Ignore curves</source>
      <translation>Kurven ignorieren</translation>
    </message>
    <message>
      <source>Curves as chords</source>
      <translation>Kurven als Sehnen</translation>
    </message>
    <message>
      <source>Drawn in</source>
      <translation>Gezeichnet in</translation>
    </message>
    <message>
      <source>Stock length</source>
      <translation>Lagerlänge</translation>
    </message>
    <message>
      <source>Saw kerf</source>
      <translation>Schnittbreite</translation>
    </message>
    <message>
      <source>Stiffness (0: rigid)</source>
      <translation>Steifigkeit (0: starr)</translation>
    </message>
    <message>
      <source>Holds twist</source>
      <translation>Hält Verdrehung</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>Richtung</translation>
    </message>
    <message>
      <source>Holds the section's</source>
      <translation>Hält den Querschnitt</translation>
    </message>
    <message>
      <source>Axles</source>
      <translation>Achslasten</translation>
    </message>
    <message>
      <source>Spacings</source>
      <translation>Abstände</translation>
    </message>
    <message>
      <source>Uniform load</source>
      <translation>Gleichlast</translation>
    </message>
    <message>
      <source>Dynamic factor</source>
      <translation>Schwingbeiwert</translation>
    </message>
    <message>
      <source>Share on this truss</source>
      <translation>Anteil dieses Fachwerks</translation>
    </message>
    <message>
      <source>Custom</source>
      <translation>Eigene</translation>
    </message>
    <message>
      <source>Give each amount its unit, with semicolons between them.</source>
      <translation>Jeden Betrag mit Einheit angeben, durch Semikolon getrennt.</translation>
    </message>
    <message>
      <source>it gives {found}, and this needs {unit}</source>
      <translation>er ergibt {found}, gebraucht wird {unit}</translation>
    </message>
    <message>
      <source>The expression cannot be used: {cause}</source>
      <translation>Der Ausdruck ist nicht verwendbar: {cause}</translation>
    </message>
    <message>
      <source>Units, where a column names none</source>
      <translation>Einheiten, wo eine Spalte keine nennt</translation>
    </message>
    <message>
      <source>The deck is in</source>
      <translation>Die Eingabe ist in</translation>
    </message>
    <message>
      <source>That gives {bars} bars and {joints} joints, {size} across, with a modulus of {modulus}.</source>
      <translation>Das ergibt {bars} Stäbe und {joints} Knoten, {size} groß, mit einem Modul von {modulus}.</translation>
    </message>
    <message>
      <source>Import {name}</source>
      <translation>{name} importieren</translation>
    </message>
    <message>
      <source>Leave out</source>
      <translation>Weglassen</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>Stopp</translation>
    </message>
    <message>
      <source>It passes only if {condition}.</source>
      <translation>Es besteht nur, falls gilt: {condition}.</translation>
    </message>
    <message>
      <source>Selected lines that stay: {count}. So do loaded lines, and lines inside the outline.</source>
      <translation>Gewählte Linien, die bleiben: {count}. Ebenso belastete Linien und Linien im Umriss.</translation>
    </message>
    <message>
      <source>{count} bars with an ideal mass of {mass}, which is {more:.0%} above the lightest.</source>
      <translation>{count} Stäbe mit einer idealen Masse von {mass}, das ist {more:.0%} über der leichtesten.</translation>
    </message>
    <message>
      <source>Grid divisions</source>
      <translation>Rasterteilungen</translation>
    </message>
    <message>
      <source>Tension up to</source>
      <translation>Zug bis</translation>
    </message>
    <message>
      <source>Compression up to</source>
      <translation>Druck bis</translation>
    </message>
    <message>
      <source>Keep the selected lines</source>
      <translation>Gewählte Linien behalten</translation>
    </message>
    <message>
      <source>Start finds the bars. OK makes a sketch and a truss of them.</source>
      <translation>Start sucht die Stäbe. OK macht daraus eine Skizze und ein Fachwerk.</translation>
    </message>
    <message>
      <source>The same left and right</source>
      <translation>Links und rechts gleich</translation>
    </message>
    <message>
      <source>Lightest</source>
      <translation>Am leichtesten</translation>
    </message>
    <message>
      <source>Simplest</source>
      <translation>Am einfachsten</translation>
    </message>
    <message>
      <source>OK makes a truss of it, and sizes that.</source>
      <translation>OK macht daraus ein Fachwerk und bemisst es.</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Entfernen</translation>
    </message>
    <message>
      <source>Or add a part by its name…</source>
      <translation>Oder einen Teil nach Namen hinzufügen…</translation>
    </message>
    <message>
      <source>Click in the view to add, and again to take out.</source>
      <translation>In der Ansicht klicken zum Hinzufügen, erneut zum Entfernen.</translation>
    </message>
    <message>
      <source>Remove all</source>
      <translation>Alle entfernen</translation>
    </message>
    <message>
      <source>Mass: {before} before, {after} after. OK applies it.</source>
      <translation>Masse: vorher {before}, nachher {after}. OK übernimmt es.</translation>
    </message>
    <message>
      <source>Most sections (0: any)</source>
      <translation>Höchstzahl Querschnitte (0: beliebig)</translation>
    </message>
    <message>
      <source>Start finds the lightest sections that pass. OK applies them.</source>
      <translation>Start findet die leichtesten ausreichenden Querschnitte. OK übernimmt sie.</translation>
    </message>
    <message>
      <source>A section for each bar, not each bar set</source>
      <translation>Ein Querschnitt je Stab, nicht je Stabgruppe</translation>
    </message>
    <message>
      <source>Each set's own family</source>
      <translation>Die eigene Reihe jeder Gruppe</translation>
    </message>
    <message>
      <source>Plain areas, by stress</source>
      <translation>Reine Flächen, nach Spannung</translation>
    </message>
    <message>
      <source>Stress limit</source>
      <translation>Spannungsgrenze</translation>
    </message>
    <message>
      <source>Displacement (0: any)</source>
      <translation>Verschiebung (0: beliebig)</translation>
    </message>
    <message>
      <source>Least area</source>
      <translation>Kleinste Fläche</translation>
    </message>
    <message>
      <source>Used</source>
      <translation>Genutzt</translation>
    </message>
    <message>
      <source>Inclined</source>
      <translation>Schräg</translation>
    </message>
    <message>
      <source>Spring</source>
      <translation>Feder</translation>
    </message>
    <message>
      <source>Stands on the floor</source>
      <translation>Steht auf dem Boden</translation>
    </message>
    <message>
      <source>Held directions</source>
      <translation>Gehaltene Richtungen</translation>
    </message>
    <message>
      <source>Holds</source>
      <translation>Hält</translation>
    </message>
    <message>
      <source>Along</source>
      <translation>Entlang</translation>
    </message>
    <message>
      <source>Pick an edge</source>
      <translation>Kante wählen</translation>
    </message>
    <message>
      <source>Turning about</source>
      <translation>Drehung um</translation>
    </message>
    <message>
      <source>Springs, gap and settlement</source>
      <translation>Federn, Spalt und Setzung</translation>
    </message>
    <message>
      <source>In case</source>
      <translation>Im Lastfall</translation>
    </message>
    <message>
      <source>Click the edge that gives the slope.</source>
      <translation>Die Kante anklicken, die die Neigung angibt.</translation>
    </message>
    <message>
      <source>Given by</source>
      <translation>Gegeben durch</translation>
    </message>
    <message>
      <source>Clearance</source>
      <translation>Spiel</translation>
    </message>
    <message>
      <source>Spring {axis}</source>
      <translation>Feder {axis}</translation>
    </message>
    <message>
      <source>Per radian about {axis}</source>
      <translation>Je Radiant um {axis}</translation>
    </message>
    <message>
      <source>Moved {axis}</source>
      <translation>Verschoben {axis}</translation>
    </message>
    <message>
      <source>Defaults</source>
      <translation>Vorgaben</translation>
    </message>
    <message>
      <source>None, or a name such as RHS100x50x5</source>
      <translation>Keines, oder ein Name wie RHS100x50x5</translation>
    </message>
    <message>
      <source>A new truss or bar set starts with this code, material and section.</source>
      <translation>Ein neues Fachwerk oder eine neue Stabgruppe beginnt mit dieser Norm, diesem Werkstoff und Querschnitt.</translation>
    </message>
    <message>
      <source>Design code</source>
      <translation>Norm</translation>
    </message>
    <message>
      <source>Moment, sagging positive</source>
      <translation>Moment, Feldmoment positiv</translation>
    </message>
    <message>
      <source>Moment sideways</source>
      <translation>Moment seitlich</translation>
    </message>
    <message>
      <source>Shear sideways</source>
      <translation>Querkraft seitlich</translation>
    </message>
    <message>
      <source>Force in bar {number}, per unit load</source>
      <translation>Kraft in Stab {number} je Einheitslast</translation>
    </message>
    <message>
      <source>Reaction at joint {number}, per unit load</source>
      <translation>Lagerkraft an Knoten {number} je Einheitslast</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>Nachweis</translation>
    </message>
    <message>
      <source>Plot</source>
      <translation>Diagramm</translation>
    </message>
    <message>
      <source>Influence line</source>
      <translation>Einflusslinie</translation>
    </message>
    <message>
      <source>Load factor against the displacement of joint {number}</source>
      <translation>Lastfaktor über der Verschiebung von Knoten {number}</translation>
    </message>
    <message>
      <source>Label with the value</source>
      <translation>Mit dem Wert beschriften</translation>
    </message>
    <message>
      <source>Label with the section</source>
      <translation>Mit dem Querschnitt beschriften</translation>
    </message>
    <message>
      <source>Label with the utilisation</source>
      <translation>Mit der Ausnutzung beschriften</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>Anzeigen</translation>
    </message>
    <message>
      <source>Colour by</source>
      <translation>Färben nach</translation>
    </message>
    <message>
      <source>Cut list</source>
      <translation>Zuschnittliste</translation>
    </message>
    <message>
      <source>Stock</source>
      <translation>Lagerlängen</translation>
    </message>
    <message>
      <source>Frequencies</source>
      <translation>Frequenzen</translation>
    </message>
    <message>
      <source>Bars' own frequencies</source>
      <translation>Eigenfrequenzen der Stäbe</translation>
    </message>
    <message>
      <source>Truss results</source>
      <translation>Fachwerk-Ergebnisse</translation>
    </message>
    <message>
      <source>Filter: a word, a number, or force &lt; -20</source>
      <translation>Filter: ein Wort, eine Zahl oder Kraft &lt; -20</translation>
    </message>
    <message>
      <source>All columns</source>
      <translation>Alle Spalten</translation>
    </message>
    <message>
      <source>There is no truss in this document.</source>
      <translation>In diesem Dokument gibt es kein Fachwerk.</translation>
    </message>
    <message>
      <source>Preview while editing.</source>
      <translation>Vorschau beim Bearbeiten.</translation>
    </message>
    <message>
      <source>Snap-through</source>
      <translation>Durchschlagen</translation>
    </message>
    <message>
      <source>Worst first</source>
      <translation>Ungünstigste zuerst</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Mehr</translation>
    </message>
    <message>
      <source>More tables and columns</source>
      <translation>Weitere Tabellen und Spalten</translation>
    </message>
    <message>
      <source>Copy table</source>
      <translation>Tabelle kopieren</translation>
    </message>
    <message>
      <source>Close the results</source>
      <translation>Ergebnisse schließen</translation>
    </message>
    <message>
      <source>With bars that never fail, it would snap through at {factor:.4g} times {name}. This is not what it can carry.</source>
      <translation>Mit Stäben, die nie versagen, würde es beim {factor:.4g}-Fachen von {name} durchschlagen. Das ist nicht seine Tragfähigkeit.</translation>
    </message>
    <message>
      <source>The truss does not snap through.</source>
      <translation>Das Fachwerk schlägt nicht durch.</translation>
    </message>
    <message>
      <source>Buckling mode {number}: factor {factor:.4g} on {name}</source>
      <translation>Knickform {number}: Faktor {factor:.4g} auf {name}</translation>
    </message>
    <message>
      <source>Vibration mode {number}: {hertz:.4g} Hz</source>
      <translation>Schwingform {number}: {hertz:.4g} Hz</translation>
    </message>
    <message>
      <source>Play</source>
      <translation>Abspielen</translation>
    </message>
    <message>
      <source>Worst for this bar</source>
      <translation>Ungünstigste für diesen Stab</translation>
    </message>
    <message>
      <source>All positions</source>
      <translation>Alle Stellungen</translation>
    </message>
    <message>
      <source>Pause</source>
      <translation>Pause</translation>
    </message>
    <message>
      <source>Worst without traffic.</source>
      <translation>Am ungünstigsten ohne Verkehr.</translation>
    </message>
    <message>
      <source>There are several trusses. Select the one you mean in the tree as well.</source>
      <translation>Es gibt mehrere Fachwerke. Das gemeinte zusätzlich im Baum auswählen.</translation>
    </message>
    <message>
      <source>Select a sketch and press New truss first.</source>
      <translation>Zuerst eine Skizze auswählen und Neues Fachwerk drücken.</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Abbrechen</translation>
    </message>
    <message>
      <source>Analyse, check and size trusses</source>
      <translation>Fachwerke berechnen, nachweisen und bemessen</translation>
    </message>
    <message>
      <source>T&amp;russ</source>
      <translation>Fach&amp;werk</translation>
    </message>
    <message>
      <source>Warning: between its joints, {bars} vibrates from {hertz:.3g} Hz, below the truss's first mode.</source>
      <translation>Warnung: Zwischen den Knoten schwingt {bars} ab {hertz:.3g} Hz, unter der ersten Eigenform des Fachwerks.</translation>
    </message>
    <message>
      <source>Warning: the loads of {cases} count as no mass. If they are weights, set the truss's MassCase.</source>
      <translation>Warnung: Die Lasten von {cases} zählen nicht als Masse. Sind es Gewichte, setzen Sie MassCase des Fachwerks.</translation>
    </message>
    <message>
      <source>Under the forces of {name}.</source>
      <translation>Unter den Kräften von {name}.</translation>
    </message>
    <message>
      <source>Least force</source>
      <translation>Kleinste Kraft</translation>
    </message>
    <message>
      <source>Greatest force</source>
      <translation>Größte Kraft</translation>
    </message>
    <message>
      <source>Bars are straight and pin-jointed. Between its joints a member bends as a simply supported beam.</source>
      <translation>Stäbe sind gerade und gelenkig verbunden. Zwischen seinen Knoten biegt sich ein Stab wie ein Einfeldträger.</translation>
    </message>
    <message>
      <source>Bars are straight beams where their ends are continuous or rigid, and pinned elsewhere.</source>
      <translation>Stäbe sind gerade Balken, wo ihre Enden durchlaufen oder biegesteif sind, sonst gelenkig.</translation>
    </message>
    <message>
      <source>Tension is positive. The material is linear elastic and loads are steady.</source>
      <translation>Zug ist positiv. Der Werkstoff ist linear elastisch, die Lasten sind ruhend.</translation>
    </message>
    <message>
      <source>Stress and strain in the tables are those of the axial force, at their extreme along each bar.</source>
      <translation>Spannung und Dehnung in den Tabellen sind die der Normalkraft, mit ihrem Extremwert entlang jedes Stabs.</translation>
    </message>
    <message>
      <source>What is left out of balance: at the worst joint against the largest force, and in the sum of all forces and moments.</source>
      <translation>Das verbleibende Ungleichgewicht: am ungünstigsten Knoten, bezogen auf die größte Kraft, und in der Summe aller Kräfte und Momente.</translation>
    </message>
    <message>
      <source>The first {shown} of {all} rows.</source>
      <translation>Die ersten {shown} von {all} Zeilen.</translation>
    </message>
    <message>
      <source>The {shown} most critical of {all} rows.</source>
      <translation>Die {shown} kritischsten von {all} Zeilen.</translation>
    </message>
    <message>
      <source>The CSV export has them all.</source>
      <translation>Der CSV-Export enthält alle.</translation>
    </message>
    <message>
      <source>At a joint</source>
      <translation>Am Knoten</translation>
    </message>
    <message>
      <source>In sum</source>
      <translation>In Summe</translation>
    </message>
    <message>
      <source>Work of the loads</source>
      <translation>Arbeit der Lasten</translation>
    </message>
    <message>
      <source>Potential energy</source>
      <translation>Potentielle Energie</translation>
    </message>
    <message>
      <source>Member checks</source>
      <translation>Bauteilnachweise</translation>
    </message>
    <message>
      <source>Buckling and vibration</source>
      <translation>Knicken und Schwingen</translation>
    </message>
    <message>
      <source>Equilibrium check</source>
      <translation>Gleichgewichtskontrolle</translation>
    </message>
    <message>
      <source>Assumptions and notes</source>
      <translation>Annahmen und Hinweise</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Projekt</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Datum</translation>
    </message>
    <message>
      <source>Made by</source>
      <translation>Erstellt von</translation>
    </message>
    <message>
      <source>Reviewed by</source>
      <translation>Geprüft von</translation>
    </message>
    <message>
      <source>Program</source>
      <translation>Programm</translation>
    </message>
    <message>
      <source>{bars} bars, {joints} joints, degree of static indeterminacy {degree}. Axial forces under: {name}.</source>
      <translation>{bars} Stäbe, {joints} Knoten, Grad der statischen Unbestimmtheit {degree}. Normalkräfte unter: {name}.</translation>
    </message>
    <message>
      <source>A tapered bar is checked with its smallest section.</source>
      <translation>Ein konischer Stab wird mit seinem kleinsten Querschnitt nachgewiesen.</translation>
    </message>
    <message>
      <source>wet service</source>
      <translation>feuchte Nutzung</translation>
    </message>
    <message>
      <source>dry service</source>
      <translation>trockene Nutzung</translation>
    </message>
    <message>
      <source>Equilibrium is that of the deformed shape.</source>
      <translation>Das Gleichgewicht gilt am verformten System.</translation>
    </message>
    <message>
      <source>Method of joints</source>
      <translation>Knotenpunktverfahren</translation>
    </message>
    <message>
      <source>The assumptions at the end say what is taken for granted, and what is not checked.</source>
      <translation>Die Annahmen am Ende nennen, was vorausgesetzt und was nicht nachgewiesen ist.</translation>
    </message>
    <message>
      <source>Supports and loads</source>
      <translation>Lager und Lasten</translation>
    </message>
    <message>
      <source>safety factor {0:g}</source>
      <translation>Sicherheitsfaktor {0:g}</translation>
    </message>
    <message>
      <source>service class {number}</source>
      <translation>Nutzungsklasse {number}</translation>
    </message>
    <message>
      <source>Rule: {rule}, {factors}.</source>
      <translation>Regel: {rule}, {factors}.</translation>
    </message>
    <message>
      <source>The most used bar of each bar set, line by line:</source>
      <translation>Der am höchsten ausgenutzte Stab jeder Stabgruppe, Zeile für Zeile:</translation>
    </message>
    <message>
      <source>Working</source>
      <translation>Rechengang</translation>
    </message>
    <message>
      <source>Truss workbench {version}</source>
      <translation>Truss-Arbeitsbereich {version}</translation>
    </message>
    <message>
      <source>Largest</source>
      <translation>Größtwert</translation>
    </message>
    <message>
      <source>Where</source>
      <translation>Wo</translation>
    </message>
    <message>
      <source>Load case {name}</source>
      <translation>Lastfall {name}</translation>
    </message>
    <message>
      <source>Combinations</source>
      <translation>Kombinationen</translation>
    </message>
    <message>
      <source>tension only</source>
      <translation>nur Zug</translation>
    </message>
    <message>
      <source>compression only</source>
      <translation>nur Druck</translation>
    </message>
    <message>
      <source>{count} linear elements in each bar</source>
      <translation>{count} lineare Elemente je Stab</translation>
    </message>
    <message>
      <source>buckling curve {curve}</source>
      <translation>Knicklinie {curve}</translation>
    </message>
    <message>
      <source>Deflection: {found} under {name}, against a limit of {limit} ({ratio}).</source>
      <translation>Verformung: {found} unter {name}, bei einer Grenze von {limit} ({ratio}).</translation>
    </message>
    <message>
      <source>Joint numbers are bold, and bar numbers blue.</source>
      <translation>Knotennummern sind fett, Stabnummern blau.</translation>
    </message>
    <message>
      <source>It breaks at {amount}, without the safety factor of {safety}.</source>
      <translation>Es bricht bei {amount}, ohne den Sicherheitsfaktor von {safety}.</translation>
    </message>
    <message>
      <source>No size of this load makes it fail.</source>
      <translation>Keine Größe dieser Last lässt es versagen.</translation>
    </message>
    <message>
      <source>It does not pass under any of this load.</source>
      <translation>Es besteht unter keinem Teil dieser Last.</translation>
    </message>
    <message>
      <source>{factor} times the load</source>
      <translation>das {factor}-Fache der Last</translation>
    </message>
    <message>
      <source>It passes up to {amount}.</source>
      <translation>Es besteht bis {amount}.</translation>
    </message>
    <message>
      <source>Next to give way: {place}, by {mode}.</source>
      <translation>Als Nächstes versagt: {place}, durch {mode}.</translation>
    </message>
    <message>
      <source>Beyond that: {verdict}</source>
      <translation>Darüber: {verdict}</translation>
    </message>
    <message>
      <source>The cut through {bars} does not part the truss. Pick every bar that it crosses.</source>
      <translation>Der Schnitt durch {bars} teilt das Fachwerk nicht. Wählen Sie jeden Stab, den er kreuzt.</translation>
    </message>
    <message>
      <source>Those bars make more than one cut. Pick the bars of one.</source>
      <translation>Diese Stäbe ergeben mehr als einen Schnitt. Wählen Sie die Stäbe eines Schnitts.</translation>
    </message>
    <message>
      <source>{sum} about {joint}</source>
      <translation>{sum} um {joint}</translation>
    </message>
    <message>
      <source>For {name}, in {unit}. Each bar is taken to pull on its joints, so a negative force is a compression.</source>
      <translation>Für {name}, in {unit}. Jeder Stab wird als Zugstab angesetzt, eine negative Kraft ist also Druck.</translation>
    </message>
    <message>
      <source>The method of joints is for a determinate plane truss of up to {most} pins, under loads that stand still.</source>
      <translation>Das Knotenpunktverfahren gilt für ein statisch bestimmtes ebenes Fachwerk mit bis zu {most} Gelenken unter ruhenden Lasten.</translation>
    </message>
    <message>
      <source>A load on a bar goes to its joints as on a simple beam.</source>
      <translation>Eine Last auf einem Stab geht wie bei einem Einfeldträger in seine Knoten.</translation>
    </message>
    <message>
      <source>Every joint now has three unknowns or more. Their equations together give N{bar} = {force}.</source>
      <translation>Jeder Knoten hat nun drei oder mehr Unbekannte. Ihre Gleichungen ergeben zusammen N{bar} = {force}.</translation>
    </message>
    <message>
      <source>A PDF file needs the Python package matplotlib. Install it, or print from a browser.</source>
      <translation>Eine PDF-Datei braucht das Python-Paket matplotlib. Es installieren oder aus einem Browser drucken.</translation>
    </message>
    <message>
      <source>Under {name}, {factor:g} times enlarged. It moves by up to {value}.</source>
      <translation>Unter {name}, {factor:g}-fach überhöht. Es verschiebt sich um bis zu {value}.</translation>
    </message>
    <message>
      <source>loads along bars</source>
      <translation>Lasten längs der Stäbe</translation>
    </message>
    <message>
      <source>temperature</source>
      <translation>Temperatur</translation>
    </message>
    <message>
      <source>misfit or pretension</source>
      <translation>Längenfehler oder Vorspannung</translation>
    </message>
    <message>
      <source>settlement</source>
      <translation>Setzung</translation>
    </message>
    <message>
      <source>Traffic runs along the dashed line.</source>
      <translation>Der Verkehr läuft entlang der gestrichelten Linie.</translation>
    </message>
    <message>
      <source>With {loads}.</source>
      <translation>Mit {loads}.</translation>
    </message>
    <message>
      <source>Title block</source>
      <translation>Schriftfeld</translation>
    </message>
    <message>
      <source>It now needs {count} sheets. Make the drawing again, or save it as PDF, to get them all.</source>
      <translation>Sie braucht nun {count} Blätter. Erstellen Sie die Zeichnung neu oder speichern Sie sie als PDF, um alle zu erhalten.</translation>
    </message>
    <message>
      <source>not needed</source>
      <translation>entfällt</translation>
    </message>
    <message>
      <source>Scale</source>
      <translation>Maßstab</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Blatt</translation>
    </message>
    <message>
      <source>Dimensions</source>
      <translation>Maße</translation>
    </message>
    <message>
      <source>Continued on a later sheet.</source>
      <translation>Fortsetzung auf einem späteren Blatt.</translation>
    </message>
    <message>
      <source>{table}, continued</source>
      <translation>{table}, Fortsetzung</translation>
    </message>
    <message>
      <source>Not for building. {status}</source>
      <translation>Nicht zur Ausführung. {status}</translation>
    </message>
    <message>
      <source>The same, or its mirror image: {joints}.</source>
      <translation>Gleich oder spiegelbildlich: {joints}.</translation>
    </message>
    <message>
      <source>Piece</source>
      <translation>Teil</translation>
    </message>
    <message>
      <source>Centre to tip</source>
      <translation>Mitte bis Spitze</translation>
    </message>
    <message>
      <source>Fastening</source>
      <translation>Befestigung</translation>
    </message>
    <message>
      <source>No connection is given here, so it shows no welds or fasteners.</source>
      <translation>Hier ist kein Anschluss angegeben, daher fehlen Nähte und Verbindungsmittel.</translation>
    </message>
    <message>
      <source>runs on</source>
      <translation>läuft durch</translation>
    </message>
    <message>
      <source>Each brace is welded all round.</source>
      <translation>Jede Strebe ist ringsum geschweißt.</translation>
    </message>
    <message>
      <source>Detail {number}: joint {joint}</source>
      <translation>Detail {number}: Knoten {joint}</translation>
    </message>
    <message>
      <source>Angle to {mark}</source>
      <translation>Winkel zu {mark}</translation>
    </message>
    <message>
      <source>slot {sizes}</source>
      <translation>Schlitz {sizes}</translation>
    </message>
    <message>
      <source>{count} rows</source>
      <translation>{count} Reihen</translation>
    </message>
    <message>
      <source>pitch {length}</source>
      <translation>Abstand {length}</translation>
    </message>
    <message>
      <source>The centres of the joints, from the left, the front and the lowest level of the elevation.</source>
      <translation>Die Knotenmitten, von links, von vorn und von der untersten Ebene der Ansicht.</translation>
    </message>
    <message>
      <source>They act on the truss, along the global axes. The cases have no factors.</source>
      <translation>Sie wirken auf das Fachwerk, längs der globalen Achsen. Die Lastfälle haben keine Beiwerte.</translation>
    </message>
    <message>
      <source>Checked for these supports and loads</source>
      <translation>Geprüft für diese Lager und Lasten</translation>
    </message>
    <message>
      <source>First end</source>
      <translation>Erstes Ende</translation>
    </message>
    <message>
      <source>Second end</source>
      <translation>Zweites Ende</translation>
    </message>
    <message>
      <source>Twist</source>
      <translation>Verdrehung</translation>
    </message>
    <message>
      <source>Lengths are overall. The mass is that of the cut pieces and the plates. The card's {mass} is that of the bars alone, from joint centre to joint centre.</source>
      <translation>Längen sind Gesamtlängen. Die Masse ist die der zugeschnittenen Teile und der Bleche. Die {mass} der Karte sind die der Stäbe allein, von Knotenmitte zu Knotenmitte.</translation>
    </message>
    <message>
      <source>Greatest, combined</source>
      <translation>Größte, kombiniert</translation>
    </message>
    <message>
      <source>Least, combined</source>
      <translation>Kleinste, kombiniert</translation>
    </message>
    <message>
      <source>The report has all reactions, with their moments.</source>
      <translation>Der Bericht enthält alle Lagerkräfte mit ihren Momenten.</translation>
    </message>
    <message>
      <source>Up</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <source>Joint</source>
      <translation>Knoten</translation>
    </message>
    <message>
      <source>Detail</source>
      <translation>Einzelheiten</translation>
    </message>
    <message>
      <source>Others must provide</source>
      <translation>Bauseits zu leisten</translation>
    </message>
    <message>
      <source>Setting out</source>
      <translation>Aufriss der Knoten</translation>
    </message>
    <message>
      <source>The report has all {count} combinations.</source>
      <translation>Der Bericht enthält alle {count} Kombinationen.</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>Tiefe</translation>
    </message>
    <message>
      <source>through the middle</source>
      <translation>durch die Mitte</translation>
    </message>
    <message>
      <source>First end to second: {places}.</source>
      <translation>Erstes zum zweiten Ende: {places}.</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>Schnitt</translation>
    </message>
    <message>
      <source>{distance} from edge A</source>
      <translation>{distance} von Kante A</translation>
    </message>
    <message>
      <source>From the first end</source>
      <translation>Vom ersten Ende</translation>
    </message>
    <message>
      <source>From the first tip</source>
      <translation>Von der ersten Spitze</translation>
    </message>
    <message>
      <source>Above</source>
      <translation>Oben</translation>
    </message>
    <message>
      <source>Front</source>
      <translation>Vorn</translation>
    </message>
    <message>
      <source>It is the mirror image of {mark}.</source>
      <translation>Es ist das Spiegelbild von {mark}.</translation>
    </message>
    <message>
      <source>Holes Ø{diameter}, {gauge}</source>
      <translation>Löcher Ø{diameter}, {gauge}</translation>
    </message>
    <message>
      <source>Slots {width} wide</source>
      <translation>Schlitze {width} breit</translation>
    </message>
    <message>
      <source>Tip to {edge}</source>
      <translation>Spitze bis {edge}</translation>
    </message>
    <message>
      <source>Corner</source>
      <translation>Ecke</translation>
    </message>
    <message>
      <source>{mark}: {count} × plate {thickness} thick, fy = {strength}</source>
      <translation>{mark}: {count} × Blech {thickness} dick, fy = {strength}</translation>
    </message>
    <message>
      <source>Hole Ø{diameter}</source>
      <translation>Loch Ø{diameter}</translation>
    </message>
    <message>
      <source>From the left</source>
      <translation>Von links</translation>
    </message>
    <message>
      <source>From below</source>
      <translation>Von unten</translation>
    </message>
    <message>
      <source>At {joints}.</source>
      <translation>An {joints}.</translation>
    </message>
    <message>
      <source>Wrap it print side out. Both ends have their edges on one line along the tube.</source>
      <translation>Mit der Druckseite nach außen wickeln. Die Kanten beider Enden liegen auf einer Mantellinie.</translation>
    </message>
    <message>
      <source>Ring</source>
      <translation>Ring</translation>
    </message>
    <message>
      <source>This must measure {length} mm. Print at 100%.</source>
      <translation>Dies muss {length} mm messen. Mit 100 % drucken.</translation>
    </message>
    <message>
      <source>From this ring to that of the other end: {length}.</source>
      <translation>Von diesem Ring bis zu dem des anderen Endes: {length}.</translation>
    </message>
    <message>
      <source>From this ring to the other end: {length}.</source>
      <translation>Von diesem Ring bis zum anderen Ende: {length}.</translation>
    </message>
    <message>
      <source>Its edges meet in the middle of a side of {length}.</source>
      <translation>Ihre Ränder treffen sich in der Mitte einer Seite von {length}.</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Ansicht</translation>
    </message>
    <message>
      <source>End view</source>
      <translation>Seitenansicht</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>Draufsicht</translation>
    </message>
    <message>
      <source>Isometric</source>
      <translation>Isometrie</translation>
    </message>
    <message>
      <source>Envelope</source>
      <translation>Einhüllende</translation>
    </message>
    <message>
      <source>least</source>
      <translation>kleinste</translation>
    </message>
    <message>
      <source>greatest</source>
      <translation>größte</translation>
    </message>
    <message>
      <source>Mode</source>
      <translation>Form</translation>
    </message>
    <message>
      <source>Checked under</source>
      <translation>Nachgewiesen unter</translation>
    </message>
    <message>
      <source>Energy</source>
      <translation>Energie</translation>
    </message>
    <message>
      <source>Total</source>
      <translation>Summe</translation>
    </message>
    <message>
      <source>Clause</source>
      <translation>Abschnitt</translation>
    </message>
    <message>
      <source>Formula</source>
      <translation>Formel</translation>
    </message>
    <message>
      <source>With numbers</source>
      <translation>Mit Zahlen</translation>
    </message>
    <message>
      <source>Step by step:</source>
      <translation>Schritt für Schritt:</translation>
    </message>
    <message>
      <source>{angle} notch Ø{diameter}</source>
      <translation>{angle} Ausklinkung Ø{diameter}</translation>
    </message>
    <message>
      <source>Lengths</source>
      <translation>Längen</translation>
    </message>
    <message>
      <source>Cut from each</source>
      <translation>Zuschnitt je Länge</translation>
    </message>
    <message>
      <source>Left over</source>
      <translation>Rest</translation>
    </message>
    <message>
      <source>Pieces</source>
      <translation>Stück</translation>
    </message>
    <message>
      <source>Total length</source>
      <translation>Gesamtlänge</translation>
    </message>
    <message>
      <source>Mark</source>
      <translation>Position</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Hinweis</translation>
    </message>
    <message>
      <source>{cut}, then shaped</source>
      <translation>{cut}, dann angepasst</translation>
    </message>
    <message>
      <source>mirror image of {mark}</source>
      <translation>Spiegelbild von {mark}</translation>
    </message>
    <message>
      <source>Plate {sizes}</source>
      <translation>Blech {sizes}</translation>
    </message>
    <message>
      <source>{mark} is longer than the stock. Its splices are not checked.</source>
      <translation>{mark} ist länger als die Lagerlänge. Seine Stöße sind nicht nachgewiesen.</translation>
    </message>
    <message>
      <source>to buy, {length} long</source>
      <translation>zu kaufen, {length} lang</translation>
    </message>
    <message>
      <source>not as {mark}: see its sketch</source>
      <translation>nicht wie {mark}: siehe Skizze</translation>
    </message>
    <message>
      <source>These factors ignore the strength of the bars, so they are not what the truss can carry.</source>
      <translation>Diese Faktoren lassen die Festigkeit der Stäbe außer Acht, sind also nicht die Tragfähigkeit des Fachwerks.</translation>
    </message>
    <message>
      <source>Factor</source>
      <translation>Faktor</translation>
    </message>
    <message>
      <source>Under</source>
      <translation>Unter</translation>
    </message>
    <message>
      <source>Most at joint</source>
      <translation>Am meisten an Knoten</translation>
    </message>
    <message>
      <source>Most at</source>
      <translation>Am meisten an</translation>
    </message>
    <message>
      <source>Frequency</source>
      <translation>Frequenz</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>Periode</translation>
    </message>
    <message>
      <source>Way</source>
      <translation>Richtung</translation>
    </message>
    <message>
      <source>Mass in {axis}</source>
      <translation>Masse in {axis}</translation>
    </message>
    <message>
      <source>sideways</source>
      <translation>seitlich</translation>
    </message>
    <message>
      <source>in the plane</source>
      <translation>in der Ebene</translation>
    </message>
    <message>
      <source>Resultant</source>
      <translation>Resultierende</translation>
    </message>
    <message>
      <source>Governing</source>
      <translation>Maßgebend</translation>
    </message>
    <message>
      <source>Elongation</source>
      <translation>Längenänderung</translation>
    </message>
    <message>
      <source>State</source>
      <translation>Zustand</translation>
    </message>
    <message>
      <source>Too stiff by</source>
      <translation>Zu steif um</translation>
    </message>
    <message>
      <source>Torque</source>
      <translation>Torsionsmoment</translation>
    </message>
    <message>
      <source>{name} at From</source>
      <translation>{name} bei Von</translation>
    </message>
    <message>
      <source>{name} at To</source>
      <translation>{name} bei Nach</translation>
    </message>
    <message>
      <source>no vehicle</source>
      <translation>kein Fahrzeug</translation>
    </message>
    <message>
      <source>Applied load</source>
      <translation>Aufgebrachte Last</translation>
    </message>
    <message>
      <source>Balance</source>
      <translation>Bilanz</translation>
    </message>
    <message>
      <source>front axle at {place} {way}</source>
      <translation>Vorderachse bei {place} {way}</translation>
    </message>
    <message>
      <source>closed</source>
      <translation>geschlossen</translation>
    </message>
    <message>
      <source>open</source>
      <translation>offen</translation>
    </message>
    <message>
      <source>1. Length, direction cosines and stiffness k = EA/L of each bar</source>
      <translation>1. Länge, Richtungskosinus und Steifigkeit k = EA/L jedes Stabs</translation>
    </message>
    <message>
      <source>2. The matrix of each bar in global axes</source>
      <translation>2. Die Matrix jedes Stabs in globalen Achsen</translation>
    </message>
    <message>
      <source>springs</source>
      <translation>Federn</translation>
    </message>
    <message>
      <source>3. The assembled matrix K, springs included, and the loads f</source>
      <translation>3. Die Gesamtmatrix K samt Federn und die Lasten f</translation>
    </message>
    <message>
      <source>f holds the joint forces and the joint loads that stand for loads on bars, temperature and misfit.</source>
      <translation>f enthält die Knotenkräfte und die Ersatzknotenlasten für Stablasten, Temperatur und Längenfehler.</translation>
    </message>
    <message>
      <source>4. The reduced system, without the held directions, and its solution</source>
      <translation>4. Das reduzierte System ohne die gehaltenen Richtungen und seine Lösung</translation>
    </message>
    <message>
      <source>5. Bar forces from the stretch Δ = c·(uⱼ − uᵢ), less the free stretch Δ₀</source>
      <translation>5. Stabkräfte aus der Längung Δ = c·(uⱼ − uᵢ), abzüglich der freien Längung Δ₀</translation>
    </message>
    <message>
      <source>6. Reactions R = K·u − f, plus the force of any spring</source>
      <translation>6. Lagerkräfte R = K·u − f, zuzüglich der Federkräfte</translation>
    </message>
    <message>
      <source>A tapered bar has k = 1 / ∫dx/(EA), or that of its linear elements in a row.</source>
      <translation>Ein konischer Stab hat k = 1 / ∫dx/(EA) oder die Steifigkeit seiner linearen Elemente in Reihe.</translation>
    </message>
    <message>
      <source>imposed u</source>
      <translation>erzwungenes u</translation>
    </message>
    <message>
      <source>f − K·imposed</source>
      <translation>f − K·erzwungen</translation>
    </message>
    <message>
      <source>The working is shown for up to {joints} joints and {bars} bars.</source>
      <translation>Der Rechengang wird für bis zu {joints} Knoten und {bars} Stäbe gezeigt.</translation>
    </message>
    <message>
      <source>For {name}, in N and mm. Slack bars have k = 0, and closed gaps count as held.</source>
      <translation>Für {name}, in N und mm. Schlaffe Stäbe haben k = 0, geschlossene Spalte gelten als gehalten.</translation>
    </message>
    <message>
      <source>N at mid-length</source>
      <translation>N in Stabmitte</translation>
    </message>
    <message>
      <source>{first} and {last}</source>
      <translation>{first} und {last}</translation>
    </message>
  </context>
</TS>