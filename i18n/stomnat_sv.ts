<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="sv" sourcelanguage="en">
  <context>
    <name>Stomnat</name>
    <message>
      <location filename="../engine/deformation/compare.py" />
      <source>The seven-parameter fit takes no residual model to compare.</source>
      <translation>Sjuparameterinpassningen har ingen restfelsmodell att jämföra.</translation>
    </message>
    <message>
      <location filename="../engine/deformation/compare.py" />
      <source>Check points cannot be control points too: {names}.</source>
      <translation>Kontrollpunkter kan inte samtidigt vara passpunkter: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/deformation/grid.py" />
      <source>The extent is not valid.</source>
      <translation>Utsträckningen är ogiltig.</translation>
    </message>
    <message>
      <location filename="../engine/deformation/grid.py" />
      <source>The cell size must be at least 0.01 m.</source>
      <translation>Rutstorleken måste vara minst 0.01 m.</translation>
    </message>
    <message>
      <location filename="../engine/deformation/grid.py" />
      <source>The grid would have {rows:,} rows of {columns:,} cells. The limits are {most_cells:,} cells, and {most_columns:,} in a row: choose larger cells or a smaller extent.</source>
      <translation>Rutnätet skulle få {rows} rader med {columns} rutor. Gränserna är {most_cells} rutor och {most_columns} per rad: välj större rutor eller en mindre utsträckning.</translation>
    </message>
    <message>
      <location filename="../engine/deformation/measure.py" />
      <source>A seven-parameter model is a similarity: it deforms nothing.</source>
      <translation>En sjuparametermodell är en likformighetstransformation: den deformerar ingenting.</translation>
    </message>
    <message>
      <location filename="../engine/deformation/measure.py" />
      <source>This model changes only heights, so it leaves every shape as it is.</source>
      <translation>Modellen ändrar bara höjder, så alla former förblir som de är.</translation>
    </message>
    <message>
      <location filename="../engine/deformation/protect.py" />
      <source>The shapes' outlines are too long in all. Is a vertex far astray?</source>
      <translation>Formernas konturer är sammanlagt för långa. Har någon brytpunkt hamnat långt fel?</translation>
    </message>
    <message>
      <location filename="../engine/deformation/protect.py" />
      <source>Only a plane model bends shapes, so this one needs no protection.</source>
      <translation>Bara en modell i plan förvränger former, så den här behöver inget skydd.</translation>
    </message>
    <message>
      <location filename="../engine/deformation/protect.py" />
      <source>Shapes cannot be protected in a model of both plane and height.</source>
      <translation>Former kan inte skyddas i en modell för både plan och höjd.</translation>
    </message>
    <message>
      <location filename="../engine/deformation/protect.py" />
      <source>Pointwise affine is discontinuous, so nothing can keep it from folding the map. Use another residual model.</source>
      <translation>Punktvis affin är diskontinuerlig, så inget kan hindra att kartan viker sig. Använd en annan restfelsmodell.</translation>
    </message>
    <message>
      <location filename="../engine/deformation/protect.py" />
      <source>This model already protects shapes. Start from the plain model, and give all the layers at once.</source>
      <translation>Modellen skyddar redan former. Utgå från den oskyddade modellen och ange alla lager på en gång.</translation>
    </message>
    <message>
      <location filename="../engine/deformation/protect.py" />
      <source>There are no shapes to protect.</source>
      <translation>Det finns inga former att skydda.</translation>
    </message>
    <message>
      <location filename="../engine/deformation/protect.py" />
      <source>The tolerance must be above zero, and the reach at least {factor:g} times the tolerance.</source>
      <translation>Toleransen måste vara större än noll och räckvidden minst {factor:g} gånger toleransen.</translation>
    </message>
    <message>
      <location filename="../engine/errors.py" />
      <source>Cancelled.</source>
      <translation>Avbrutet.</translation>
    </message>
    <message>
      <location filename="../engine/errors.py" />
      <source>{shown} and {count} more</source>
      <translation>{shown} och {count} till</translation>
    </message>
    <message>
      <location filename="../engine/files.py" />
      <source>Cannot write {target}: it is a folder.</source>
      <translation>Kan inte skriva {target}: det är en mapp.</translation>
    </message>
    <message>
      <location filename="../engine/files.py" />
      <source>Cannot write {target}: it is read-only.</source>
      <translation>Kan inte skriva {target}: filen är skrivskyddad.</translation>
    </message>
    <message>
      <location filename="../engine/files.py" />
      <source>Cannot write {target}: it is open in QGIS or another program, or may not be replaced. Close it, or choose another file.</source>
      <translation>Kan inte skriva {target}: filen är öppen i QGIS eller ett annat program, eller får inte ersättas. Stäng den, eller välj en annan fil.</translation>
    </message>
    <message>
      <location filename="../engine/files.py" />
      <source>The writing failed, and {target} could not be put back as it was. What it held is kept in {folder}.</source>
      <translation>Skrivningen misslyckades, och {target} kunde inte återställas. Det tidigare innehållet finns kvar i {folder}.</translation>
    </message>
    <message>
      <location filename="../engine/files.py" />
      <source>Cannot write {target}: {problem}.</source>
      <translation>Kan inte skriva {target}: {problem}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/collector.py" />
      <source>line</source>
      <translation>rad</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/collector.py" />
      <source>{name} has more than the limit of {limit:,} lines.</source>
      <translation>{name} har fler rader än de tillåtna {limit}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/collector.py" />
      <source>it exceeds the limit of {limit:,} characters</source>
      <translation>raden är längre än de tillåtna {limit} tecknen</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/collector.py" />
      <source>the file ends inside this record. If it is whole, add a line end after it</source>
      <translation>filen slutar inne i denna post. Om den är hel, lägg till en radbrytning efter den</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/collector.py" />
      <source>{name}, {unit_of_place} {line}: {problem}.</source>
      <translation>{name}, {unit_of_place} {line}: {problem}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/collector.py" />
      <source>{what} is missing</source>
      <translation>{what} saknas</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/collector.py" />
      <source>'{text}' in {what} is not a number</source>
      <translation>'{text}' i {what} är inte ett tal</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/collector.py" />
      <source>'{text}' in {what} is too large</source>
      <translation>'{text}' i {what} är för stort</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/collector.py" />
      <source>{warning} Lines: {lines}.</source>
      <translation>{warning} Rader: {lines}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/collector.py" />
      <source>Kept, but not enabled: {reason}.</source>
      <translation>Behålls, men är inte aktiva: {reason}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/collector.py" />
      <source>lines</source>
      <translation>raderna</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/collector.py" />
      <source>rows</source>
      <translation>raderna</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/collector.py" />
      <source>Some sightings have no station record before them, and were given a placeholder station. Rename it to the true station, and check that the instrument was not moved: {items}.</source>
      <translation>Några inmätningar föregås inte av någon stationspost och har fått en tillfällig station. Ge den stationens rätta namn och kontrollera att instrumentet inte flyttades: {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/collector.py" />
      <source>{name} (from {unit_of_place} {line})</source>
      <translation>{name} (från {unit_of_place} {line})</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/collector.py" />
      <source>{name} holds no points, lines or observations.</source>
      <translation>{name} innehåller inga punkter, linjer eller mätningar.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/collector.py" />
      <source>These stations sight themselves, so a name is wrong or a station record is missing: {items}.</source>
      <translation>De här stationerna mäter mot sig själva, så ett namn är fel eller en stationspost saknas: {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/collector.py" />
      <source>These ids occur more than once. All rows are kept, but an adjustment or a fit needs one row per id: {names}.</source>
      <translation>De här id:na förekommer mer än en gång. Alla rader behålls, men en utjämning eller inpassning kräver en rad per id: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/collector.py" />
      <source>Points with no id were named by their place in the file: {items}.</source>
      <translation>Punkter utan id har fått namn efter sin plats i filen: {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/collector.py" />
      <source>The file has more than the limit of {limit:,} fields.</source>
      <translation>Filen har fler fält än de tillåtna {limit}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/crs_names.py" />
      <source>Coordinate system in the file</source>
      <translation>Koordinatsystem i filen</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/json_text.py" />
      <source>{name} is damaged: the entry '{repeated}' stands twice.</source>
      <translation>{name} är skadad: posten '{repeated}' står två gånger.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/json_text.py" />
      <source>{name} is damaged, or is not a JSON file: line {line}, column {column}: {problem}.</source>
      <translation>{name} är skadad eller är ingen JSON-fil: rad {line}, kolumn {column}: {problem}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/json_text.py" />
      <source>{name} is damaged, or is not a JSON file.</source>
      <translation>{name} är skadad eller är ingen JSON-fil.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/json_text.py" />
      <source>The entry '{entry}' has too few or too many values.</source>
      <translation>Posten '{entry}' har för få eller för många värden.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/json_text.py" />
      <source>, row {row}</source>
      <translation>, rad {row}</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/json_text.py" />
      <source>In the entry '{entry}'{row}, {cell} is not a number.</source>
      <translation>I posten '{entry}'{row} är {cell} inte ett tal.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/json_text.py" />
      <source>In the entry '{entry}', {value:g} is not one of 0 to {last}.</source>
      <translation>I posten '{entry}' är {value:g} inte ett av talen 0 till {last}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/point_rows.py" />
      <source>No point has north and east, so there is nothing to write.</source>
      <translation>Ingen punkt har norr och öst, så det finns inget att skriva.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/point_rows.py" />
      <source>These points have no position, and were left out: {names}.</source>
      <translation>De här punkterna saknar läge och utelämnades: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/point_rows.py" />
      <source>{owner!r} has a line break or a control character in {text!r}, which this format cannot hold.</source>
      <translation>{owner!r} har en radbrytning eller ett styrtecken i {text!r}, vilket formatet inte kan lagra.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/point_rows.py" />
      <source>The format has no place for these fields: {names}.</source>
      <translation>Formatet har ingen plats för de här fälten: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/point_rows.py" />
      <source>Some letters do not exist in Windows-1252, so the file is written in UTF-8.</source>
      <translation>Vissa bokstäver finns inte i Windows-1252, så filen skrivs i UTF-8.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/text.py" />
      <source>{name} is larger than the limit of {limit:,} bytes.</source>
      <translation>{name} är större än gränsen på {limit} byte.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/text.py" />
      <source>Cannot read {path}: {problem}.</source>
      <translation>Kan inte läsa {path}: {problem}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/text.py" />
      <source>{name}, line {line}: a character of zero shows that the file is damaged.</source>
      <translation>{name}, rad {line}: ett nolltecken visar att filen är skadad.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/text.py" />
      <source>{name} is damaged, or is not text in UTF-8, UTF-16 or Windows-1252.</source>
      <translation>{name} är skadad eller är inte text i UTF-8, UTF-16 eller Windows-1252.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/text.py" />
      <source>{name}, line {line}: the file is UTF-8, but this line has a character in another encoding. Type it again, and save the file.</source>
      <translation>{name}, rad {line}: filen är i UTF-8, men raden har ett tecken i en annan kodning. Skriv om tecknet och spara filen.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/values.py" />
      <source>not a number</source>
      <translation>inte ett tal</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/values.py" />
      <source>not an angle in degrees, minutes and seconds</source>
      <translation>inte en vinkel i grader, minuter och sekunder</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/values.py" />
      <source>neither yes (1) nor no (0)</source>
      <translation>varken ja (1) eller nej (0)</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/xml_tree.py" />
      <source>{name}, line {line}: {problem}.</source>
      <translation>{name}, rad {line}: {problem}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/xml_tree.py" />
      <source>elements are nested more than {limit} deep</source>
      <translation>elementen är nästlade i mer än {limit} nivåer</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/xml_tree.py" />
      <source>XML entities are not supported; write their text in place</source>
      <translation>XML-entiteter stöds inte; skriv ut deras text i stället</translation>
    </message>
    <message>
      <location filename="../engine/formats/common/xml_tree.py" />
      <source>{name}, line {line}: the XML is damaged ({reason}).</source>
      <translation>{name}, rad {line}: XML-koden är skadad ({reason}).</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/geo.py" />
      <source>the height</source>
      <translation>höjden</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/geo.py" />
      <source>Format</source>
      <translation>Format</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/geo.py" />
      <source>Units</source>
      <translation>Enheter</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/geo.py" />
      <source>Axes</source>
      <translation>Axlar</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/geo.py" />
      <source>north, east, height</source>
      <translation>norr, öst, höjd</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/geo.py" />
      <source>The file is a '{header}', not a coordinate document.</source>
      <translation>Filen är av typen '{header}', inte ett koordinatdokument.</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/geo.py" />
      <source>Attribute '{key}'</source>
      <translation>Attribut '{key}'</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/geo.py" />
      <source>'begin' follows no statement, or is nested more than {limit} deep</source>
      <translation>'begin' följer inte på någon sats, eller är nästlat i mer än {limit} nivåer</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/geo.py" />
      <source>'end' has no 'begin'</source>
      <translation>'end' saknar 'begin'</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/geo.py" />
      <source>a quote is not closed</source>
      <translation>ett avslutande citattecken saknas</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/geo.py" />
      <source>this block has no 'end', so the file is cut short</source>
      <translation>blocket saknar 'end', så filen är avklippt</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/geo.py" />
      <source>the point has too many values; are there decimal commas?</source>
      <translation>punkten har för många värden; används decimalkomma?</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/geo.py" />
      <source>These lines have too few points to be drawn: {items}.</source>
      <translation>De här linjerna har för få punkter för att kunna ritas: {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/geo.py" />
      <source>The codes and attributes of the vertices of these lines are not imported: {items}.</source>
      <translation>Brytpunkternas koder och attribut importeras inte för de här linjerna: {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/geo.py" />
      <source>the point is outside the begin and end of a PointList</source>
      <translation>punkten ligger utanför begin och end i en PointList</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/geo.py" />
      <source>These statements are not known, and were passed over with their blocks: {items}.</source>
      <translation>De här satserna är okända och hoppades över med sina block: {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/geo.py" />
      <source>line {line} ({keyword})</source>
      <translation>rad {line} ({keyword})</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/geo.py" />
      <source>Line {id} needs an id for each vertex, or none.</source>
      <translation>Linje {id} måste ha id för alla brytpunkter eller för ingen.</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/geo.py" />
      <source>Line {id} has a vertex without a position.</source>
      <translation>Linje {id} har en brytpunkt utan läge.</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/georeferencer.py" />
      <source>QGIS georeferencer points</source>
      <translation>punkter från georefereraren i QGIS</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/georeferencer.py" />
      <source>those of the map's CRS, and of the source image or layer</source>
      <translation>samma som i kartans koordinatsystem och i källbilden eller källagret</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/georeferencer.py" />
      <source>x is east, y is north</source>
      <translation>x är öst, y är norr</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/georeferencer.py" />
      <source>These lines are titles or comments, and were passed over: {items}.</source>
      <translation>De här raderna är rubriker eller kommentarer och hoppades över: {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/georeferencer.py" />
      <source>the headings are not on one line</source>
      <translation>rubrikerna står inte på en och samma rad</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/georeferencer.py" />
      <source>it has {count} values, but {headings} headings</source>
      <translation>raden har {count} värden, men rubrikerna är {headings}</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/georeferencer.py" />
      <source>'{text}' in enable is {error}</source>
      <translation>'{text}' i enable är {error}</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/georeferencer.py" />
      <source>These points are switched off in the georeferencer. Their target_north and target_east are empty, so that a fit leaves them out: {items}.</source>
      <translation>De här punkterna är avstängda i georefereraren. Deras target_north och target_east är tomma, så att en inpassning utelämnar dem: {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/kfile.py" />
      <source>GTRANS k-file</source>
      <translation>k-fil från GTRANS</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/kfile.py" />
      <source>x is north, y is east</source>
      <translation>x är norr, y är öst</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/kfile.py" />
      <source>These lines are outside the data, and were passed over: {items}.</source>
      <translation>De här raderna ligger utanför datadelen och hoppades över: {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/kfile.py" />
      <source>'{series}' is not a known series; coordinates need XY or XYH</source>
      <translation>'{series}' är ingen känd serie; koordinater kräver XY eller XYH</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/kfile.py" />
      <source>a k-file can have only one coordinate system</source>
      <translation>en k-fil kan bara ha ett koordinatsystem</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/kfile.py" />
      <source>the file ends without SLUT / or STOP /, so it is cut short</source>
      <translation>filen slutar utan SLUT / eller STOP /, så den är avklippt</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/kfile.py" />
      <source>The file has no SLUT / or STOP / at its end, and may be cut short.</source>
      <translation>Filen slutar utan SLUT / eller STOP / och kan vara avklippt.</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/kfile.py" />
      <source>a point needs an id, x and y</source>
      <translation>en punkt måste ha id, x och y</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/kfile.py" />
      <source>an XY record has three numbers; put an id with spaces in quotes</source>
      <translation>en XY-post har tre tal; sätt id med mellanslag inom citattecken</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/kfile.py" />
      <source>the third number is no height; geocentric XYZ is not supported</source>
      <translation>det tredje talet är ingen höjd; geocentriska XYZ stöds inte</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/kfile.py" />
      <source>A third number in an XY series was read as a height, in lines {items}.</source>
      <translation>Ett tredje tal i en XY-serie lästes som höjd på raderna {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/kfile.py" />
      <source>A k-file holds only points. Write lines to a .geo file.</source>
      <translation>En k-fil rymmer bara punkter. Skriv linjer till en .geo-fil.</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/kfile.py" />
      <source>These ids hold a space or a sign that has a meaning in a k-file. They are written in quotes; check that the receiving program accepts that: {names}.</source>
      <translation>De här id:na innehåller mellanslag eller tecken med särskild betydelse i en k-fil. De skrivs inom citattecken; kontrollera att det mottagande programmet godtar det: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/pxy.py" />
      <source>Description</source>
      <translation>Beskrivning</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/pxy.py" />
      <source>none</source>
      <translation>inga</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/pxy.py" />
      <source>the line lacks its closing comma, so the file is cut short</source>
      <translation>raden saknar sitt avslutande komma, så filen är avklippt</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/pxy.py" />
      <source>These lines are not in PXY's columns, and were split at spaces: {items}.</source>
      <translation>De här raderna följer inte PXY-formatets kolumner och delades vid mellanslag: {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/pxy.py" />
      <source>north and east are not numbers in the columns 15 to 38</source>
      <translation>norr och öst är inte tal i kolumnerna 15 till 38</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/pxy.py" />
      <source>Heights of exactly 0, which some programs write for no height</source>
      <translation>Höjder som är exakt 0, vilket vissa program skriver när höjd saknas</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/pxy.py" />
      <source>A PXY file holds only points. Write lines to a .geo file.</source>
      <translation>En PXY-fil rymmer bara punkter. Skriv linjer till en .geo-fil.</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/pxy.py" />
      <source>PXY has room for ids of {width} characters. Shorten these, or write a .geo file: {names}.</source>
      <translation>PXY har plats för id på {width} tecken. Korta de här, eller skriv en .geo-fil: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/pxy.py" />
      <source>These texts were cut to the width of PXY's columns: {names}.</source>
      <translation>De här texterna kortades till bredden på PXY-formatets kolumner: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/pxy.py" />
      <source>PXY has {width} characters for a number, so coordinates were rounded by up to {rounding:.2g} mm. A .geo file keeps every digit.</source>
      <translation>PXY har {width} tecken för ett tal, så koordinaterna avrundades med upp till {rounding:.2g} mm. En .geo-fil behåller alla siffror.</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/pxy.py" />
      <source>Point {id}: {text} is too wide for a column of PXY.</source>
      <translation>Punkt {id}: {text} får inte plats i en PXY-kolumn.</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/tinshift.py" />
      <source>Its format version {found} is not 1.0 or 1.1.</source>
      <translation>Dess formatversion {found} är varken 1.0 eller 1.1.</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/tinshift.py" />
      <source>The entry 'transformed_components' must list horizontal or vertical.</source>
      <translation>Posten 'transformed_components' måste innehålla horizontal eller vertical.</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/tinshift.py" />
      <source>The entry '{table}_columns' lacks '{name}'.</source>
      <translation>Posten '{table}_columns' saknar '{name}'.</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/tinshift.py" />
      <source>In the entry '{table}', row {number} needs {count} values.</source>
      <translation>I posten '{table}' ska rad {number} ha {count} värden.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/groups.py" />
      <source>gama-local cannot hold covariances between two sets of directions, or between sightings, levellings, vectors and coordinates: {names}.</source>
      <translation>gama-local kan inte lagra kovarianser mellan två riktningsserier, eller mellan inmätningar, avvägningar, vektorer och koordinater: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/groups.py" />
      <source>gama-local needs north with east, and delta_north with delta_east and height_difference. This lacks its partner: {names}.</source>
      <translation>gama-local kräver north ihop med east, och delta_north ihop med delta_east och height_difference. Här saknas motparten: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>{name} is not gama-local XML: that is a &lt;gama-local&gt; with one &lt;network&gt;.</source>
      <translation>{name} är inte gama-local-XML, det vill säga ett &lt;gama-local&gt; med ett enda &lt;network&gt;.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>Encoding</source>
      <translation>Teckenkodning</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>m; angles in gon, or degrees where written as d-m-s</source>
      <translation>m; vinklar i gon, eller i grader där de är skrivna som g-m-s</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>x points {x}, y points {y}</source>
      <translation>x pekar mot {x}, y mot {y}</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>Angles</source>
      <translation>Vinklar</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>clockwise</source>
      <translation>medurs</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>anticlockwise, turned to clockwise</source>
      <translation>moturs, omräknade till medurs</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>axes-xy='{letters}' is not two perpendicular directions</source>
      <translation>axes-xy='{letters}' är inte två vinkelräta riktningar</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>north</source>
      <translation>norr</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>south</source>
      <translation>söder</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>east</source>
      <translation>öst</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>west</source>
      <translation>väst</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>angles='{angles}' is not left-handed or right-handed</source>
      <translation>angles='{angles}' är varken left-handed eller right-handed</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>{name} (line {line})</source>
      <translation>{name} (rad {line})</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>These points are given twice, and the last coordinates count: {places}.</source>
      <translation>De här punkterna anges två gånger, och de sista koordinaterna gäller: {places}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>These points are observed but marked neither fix nor adj. GNU Gama would drop their observations; here they are new points: {names}.</source>
      <translation>De här punkterna är inmätta men varken märkta fix eller adj. GNU Gama skulle stryka deras mätningar; här är de nypunkter: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>These observations have no stdev, so u is empty: {names}.</source>
      <translation>De här mätningarna saknar stdev, så u är tomt: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>point {name} has only one of x and y</source>
      <translation>punkt {name} har bara det ena av x och y</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>{attribute}='{letters}' is not xy, z or xyz</source>
      <translation>{attribute}='{letters}' är inte xy, z eller xyz</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>dist is negative</source>
      <translation>dist är negativt</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>dim must be {size}, the number of observations above it</source>
      <translation>dim måste vara {size}, antalet mätningar ovanför</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>band must be a whole number, 0 or more</source>
      <translation>band måste vara ett heltal, 0 eller större</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>it holds {count} numbers, and needs {needed}</source>
      <translation>det innehåller {count} tal men ska ha {needed}</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>its content</source>
      <translation>innehållet</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>the variance in its row {first} is not above 0</source>
      <translation>variansen på dess rad {first} är inte större än 0</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>distance-stdev is not 'a b c', for a + b·D^c</source>
      <translation>distance-stdev är inte 'a b c', för a + b·D^c</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>val='{text}' is {error}</source>
      <translation>val='{text}' är {error}</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>'{attribute}' is missing</source>
      <translation>'{attribute}' saknas</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>'{text}' in {what} is {error}</source>
      <translation>'{text}' i {what} är {error}</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>it does not belong at this place in &lt;{tag}&gt;</source>
      <translation>det hör inte hemma på den här platsen i &lt;{tag}&gt;</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/reader.py" />
      <source>{name}, line {line}, &lt;{tag}&gt;: {problem}.</source>
      <translation>{name}, rad {line}, &lt;{tag}&gt;: {problem}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/writer.py" />
      <source>GNSS baselines are geocentric, which gama-local XML cannot hold.</source>
      <translation>GNSS-baslinjer är geocentriska, vilket gama-local-XML inte kan lagra.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/writer.py" />
      <source>These observations are not enabled, and were left out: {names}.</source>
      <translation>De här mätningarna är inte aktiva och utelämnades: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/writer.py" />
      <source>Observation {observation} repeats a direction in the other face, which gama-local does not reduce. Export the set means from 'Check observations'.</source>
      <translation>Mätning {observation} upprepar en riktning i det andra cirkelläget, vilket gama-local inte reducerar. Exportera satsmedeltalen från 'Kontrollera mätningar och bilda medeltal'.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/writer.py" />
      <source>gama-local needs an uncertainty; give u or length_km for {names}.</source>
      <translation>gama-local kräver en osäkerhet; ange u eller length_km för {names}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama/writer.py" />
      <source>These observations have no u, so their stdev comes from the instrument model: {names}.</source>
      <translation>De här mätningarna saknar u, så deras stdev kommer från instrumentmodellen: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>Deleted or repeated records, not counted</source>
      <translation>Raderade eller ommätta poster, som inte räknas</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>Means and reductions that the controller stored, not counted</source>
      <translation>Medeltal och reduktioner som fältdatorn har lagrat, som inte räknas</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>The zenith angle or the distance is impossible, so the record is damaged</source>
      <translation>Zenitvinkeln eller längden är omöjlig, så posten är skadad</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>the target is missing</source>
      <translation>objektet saknas</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>Exactly level beside a distance of zero, so not measured</source>
      <translation>Exakt vågrät intill längden noll, alltså inte mätt</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>These lines hold no reading or coordinate: {items}.</source>
      <translation>De här raderna innehåller varken avläsning eller koordinat: {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>The instrument height changes within a set, in lines {items}.</source>
      <translation>Instrumenthöjden ändras inom en sats, på raderna {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>only one of north and east is given</source>
      <translation>bara det ena av norr och öst är angivet</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>Self-check</source>
      <translation>Egenkontroll</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>the file has no results to compare the readings with</source>
      <translation>filen har inga resultat att jämföra avläsningarna med</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>Instruments</source>
      <translation>Instrument</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>Station set-ups</source>
      <translation>Stationsuppställningar</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>Sets of directions</source>
      <translation>Riktningssatser</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>Sightings</source>
      <translation>Inmätningar</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>Staff readings</source>
      <translation>Stångavläsningar</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>Corrections of distances</source>
      <translation>Längdkorrektioner</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>These kinds of record are not read: {items}.</source>
      <translation>Dessa slags poster läses inte: {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>{kind} (first in line {line})</source>
      <translation>{kind} (först på rad {line})</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>atmosphere {values} ppm</source>
      <translation>atmosfär {values} ppm</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>prism constant {values} mm</source>
      <translation>prismakonstant {values} mm</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>none applied; the prism constant and the atmosphere count as included</source>
      <translation>inga påförda; prismakonstanten och atmosfären räknas som inkluderade</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>applied on import: {corrections}</source>
      <translation>påförda vid importen: {corrections}</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>The circle as it was set on the backsight</source>
      <translation>Cirkeln så som den ställdes in mot bakobjektet</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>The instrument height is missing, and counts as 0, in {places}.</source>
      <translation>Instrumenthöjden saknas, och räknas som 0, på {places}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>The target height is missing, and counts as 0, in {places}.</source>
      <translation>Signalhöjden saknas, och räknas som 0, på {places}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>These heights are above the ellipsoid: {items}.</source>
      <translation>Dessa höjder är över ellipsoiden: {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/book.py" />
      <source>Kept, but not enabled ({kind})</source>
      <translation>Behålls, men inte aktiv ({kind})</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/levelling.py" />
      <source>The staff readings in these lines belong to no complete set-up, so they give no height difference and are only among the readings: {items}.</source>
      <translation>Stångavläsningarna på de här raderna hör inte till någon fullständig uppställning, så de ger ingen höjdskillnad och finns bara bland avläsningarna: {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/levelling.py" />
      <source>These turning points have a running number or a name that is used again, so each was made a point of its own, with the file's line number after @: {items}.</source>
      <translation>De här flyttpunkterna har ett löpnummer eller ett namn som återkommer, så var och en har gjorts till en egen punkt, med filens radnummer efter @: {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/levelling.py" />
      <source>the staff reading or its point id is missing</source>
      <translation>stångavläsningen eller dess punkt-id saknas</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/levelling.py" />
      <source>Set-ups against the level's own heights</source>
      <translation>Uppställningar mot avvägarens egna höjder</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/levelling.py" />
      <source>the second reading is on {second_point}, but the first was on {first_point}</source>
      <translation>den andra avläsningen är gjord på {second_point}, men den första på {first_point}</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/levelling.py" />
      <source>Lines against the level's own sums</source>
      <translation>Tåg mot avvägarens egna summor</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/points.py" />
      <source>The file gives these points several coordinates. The points have one set of them, and all are among the readings: {items}.</source>
      <translation>Filen ger dessa punkter flera koordinater. Punkterna har en uppsättning av dem, och alla finns bland avläsningarna: {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/points.py" />
      <source>Control points, with the role fixed</source>
      <translation>Utgångspunkter, med rollen fixed</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/points.py" />
      <source>Given points, with the role datum</source>
      <translation>Givna punkter, med rollen datum</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/points.py" />
      <source>These stations lie within 5 cm of another point. If they are the same mark, give them one id, so that the traverse is closed: {items}.</source>
      <translation>Dessa stationer ligger inom 5 cm från en annan punkt. Om det är samma markering, ge dem samma id, så att polygontåget sluts: {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/self_check.py" />
      <source>The file was changed afterwards, or is not read as it was meant.</source>
      <translation>Filen har ändrats i efterhand, eller läses inte som det var tänkt.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/self_check.py" />
      <source>A point, its id or the measurement may be wrong, or the file misread.</source>
      <translation>En punkt, dess id eller mätningen kan vara fel, eller så är filen feltolkad.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/self_check.py" />
      <source>{agreeing} of {compared} agree; the largest difference is {largest:.2f} mm</source>
      <translation>{agreeing} av {compared} stämmer; den största skillnaden är {largest:.2f} mm</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/self_check.py" />
      <source>{title}: {count} of {compared} do not agree, by up to {largest:.2f} mm. {cause}</source>
      <translation>{title}: {count} av {compared} stämmer inte, med upp till {largest:.2f} mm. {cause}</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/self_check.py" />
      <source>Sights against the instrument's own results</source>
      <translation>Sikter mot instrumentets egna resultat</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/self_check.py" />
      <source>Scale of the file's coordinates to its distances</source>
      <translation>Skalan hos filens koordinater mot dess längder</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/self_check.py" />
      <source>Other sights against their points' coordinates</source>
      <translation>Övriga sikter mot punkternas koordinater</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/sights.py" />
      <source>It is not known whether hi and ht are included in this value</source>
      <translation>Det är okänt om hi och ht ingår i värdet</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/sights.py" />
      <source>Computed by the instrument from the other readings of this sighting</source>
      <translation>Beräknat av instrumentet ur inmätningens övriga avläsningar</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/sights.py" />
      <source>The prism stood beside the point</source>
      <translation>Prismat stod vid sidan av punkten</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/sights.py" />
      <source>Moved from the prism to the point, by the offset in the file</source>
      <translation>Flyttad från prismat till punkten, med filens excentricitet</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/units.py" />
      <source>feet of 0.3048 m</source>
      <translation>fot om 0.3048 m</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/units.py" />
      <source>US survey feet</source>
      <translation>amerikanska fot (US survey feet)</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/units.py" />
      <source>degrees</source>
      <translation>grader</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/units.py" />
      <source>degrees, minutes and seconds</source>
      <translation>grader, minuter och sekunder</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/units.py" />
      <source>'{text}' in {what} is no angle as dd.mmss</source>
      <translation>'{text}' i {what} är ingen vinkel på formen dd.mmss</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/units.py" />
      <source>'{text}' is no known value of {what}</source>
      <translation>'{text}' är inget känt värde för {what}</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/vectors.py" />
      <source>Between the antennas, since the file does not say where on earth it lies</source>
      <translation>Mellan antennerna, eftersom filen inte anger var på jorden den ligger</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/vectors.py" />
      <source>Vectors without a covariance</source>
      <translation>Vektorer utan kovarians</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/vectors.py" />
      <source>given one from their horizontal and vertical precision</source>
      <translation>har fått en ur sin precision i plan och höjd</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/vectors.py" />
      <source>Antenna heights</source>
      <translation>Antennhöjder</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/vectors.py" />
      <source>taken off, so the baselines run from mark to mark</source>
      <translation>avdragna, så baslinjerna går från markering till markering</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/vectors.py" />
      <source>Vectors against the instrument's own results</source>
      <translation>Vektorer mot instrumentets egna resultat</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/vectors.py" />
      <source>Other vectors against their points' coordinates</source>
      <translation>Övriga vektorer mot punkternas koordinater</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/gsi.py" />
      <source>words 81 and 84 are east, 82 and 85 north</source>
      <translation>orden 81 och 84 är öst, 82 och 85 norr</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/gsi.py" />
      <source>Words passed over</source>
      <translation>Överhoppade ord</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/gsi.py" />
      <source>Code blocks with the code {names} were read as stations, with the id in word 42 and the instrument height in 43. If that is wrong, name the station codes under the advanced parameters.</source>
      <translation>Kodblock med koden {names} lästes som stationer, med id i ord 42 och instrumenthöjd i 43. Om det är fel, ange stationskoderna under Avancerade parametrar.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/gsi.py" />
      <source>a station needs its id in word 42, and a height or nothing in 43</source>
      <translation>en station måste ha sitt id i ord 42, och en höjd eller ingenting i 43</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/gsi.py" />
      <source>These code blocks were passed over. If they start stations, name the station codes under the advanced parameters: {items}.</source>
      <translation>De här kodblocken hoppades över. Om de inleder stationer, ange stationskoderna under Avancerade parametrar: {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/gsi.py" />
      <source>line {line} ({words})</source>
      <translation>rad {line} ({words})</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/gsi.py" />
      <source>A direction in a station record has no target, and was passed over in lines {items}.</source>
      <translation>En riktning i en stationspost saknar objekt och hoppades över på raderna {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/gsi.py" />
      <source>The instrument computed these free stations. The sightings for that may stand before the station record, and then have the wrong from_id and set_id: {items}.</source>
      <translation>Instrumentet har beräknat de här fria stationerna. Mätningarna för det kan stå före stationsposten och har då fel from_id och set_id: {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/gsi.py" />
      <source>The instrument height changes with no station record. A new set was started on the same station, which should be checked, in lines {items}.</source>
      <translation>Instrumenthöjden ändras utan stationspost. En ny serie påbörjades på samma station, vilket bör kontrolleras, på raderna {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/gsi.py" />
      <source>the sighting has no point id in word 11</source>
      <translation>inmätningen saknar punkt-id i ord 11</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/gsi.py" />
      <source>Distances of zero</source>
      <translation>Längder som är noll</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/gsi.py" />
      <source>not measured, so they have no row</source>
      <translation>inte mätta, så de får ingen rad</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/gsi_words.py" />
      <source>'{text}' is not a GSI word</source>
      <translation>'{text}' är inte ett GSI-ord</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/gsi_words.py" />
      <source>the word '{word}' does not have {width} characters of data, so the line is damaged or cut short</source>
      <translation>ordet '{word}' har inte {width} tecken data, så raden är skadad eller avklippt</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/gsi_words.py" />
      <source>word {index} occurs twice, so a line end is missing</source>
      <translation>ord {index} förekommer två gånger, så ett radslut saknas</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/gsi_words.py" />
      <source>Lengths with the unit digit of an angle</source>
      <translation>Längdmått med en vinkels enhetssiffra</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/gsi_words.py" />
      <source>read as thousandths of the distances' unit</source>
      <translation>lästa som tusendelar av längdernas enhet</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/gsi_words.py" />
      <source>word {index} is not degrees, minutes and seconds</source>
      <translation>ord {index} är inte grader, minuter och sekunder</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/gsi_words.py" />
      <source>'{data}' in word {index} is not a number</source>
      <translation>'{data}' i ord {index} är inte ett tal</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/gsi_words.py" />
      <source>'{digit}' in '{head}' is no unit for word {index}</source>
      <translation>'{digit}' i '{head}' är ingen enhet för ord {index}</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/jobxml.py" />
      <source>the {record} '{id}' is not in the file</source>
      <translation>{record} '{id}' finns inte i filen</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/jobxml.py" />
      <source>Not sighted directly: {method}</source>
      <translation>Inte direkt inmätt: {method}</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/jobxml.py" />
      <source>An antenna height is missing, and counts as 0, in {places}.</source>
      <translation>En antennhöjd saknas, och räknas som 0, på {places}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/jobxml_system.py" />
      <source>The job's axes are {axes}, but were read as north and east.</source>
      <translation>Jobbets axlar är {axes}, men lästes som norr och öst.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/landxml.py" />
      <source>{name} does not state its units.</source>
      <translation>{name} anger inte sina enheter.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/landxml.py" />
      <source>a point needs two or three coordinates</source>
      <translation>en punkt behöver två eller tre koordinater</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/landxml.py" />
      <source>The file has atmospheric corrections, but none for lines {items}.</source>
      <translation>Filen har atmosfärskorrektioner, men ingen för raderna {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/landxml.py" />
      <source>the point is missing</source>
      <translation>punkten saknas</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/landxml.py" />
      <source>LandXML does not say whether a vector joins the marks or the antennas. These were read as from mark to mark; check the heights. Lines: {items}.</source>
      <translation>LandXML anger inte om en vektor går mellan markeringarna eller antennerna. Dessa lästes som från markering till markering; kontrollera höjderna. Rader: {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/m5.py" />
      <source>M5 from a level</source>
      <translation>M5 från en avvägare</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/m5.py" />
      <source>A measurement was repeated, but the old one is not marked with #####, and may have been counted. Check before lines {items}.</source>
      <translation>En mätning gjordes om, men den gamla är inte märkt med ##### och kan ha räknats med. Kontrollera före raderna {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/m5.py" />
      <source>the instrument is set to axes where Y is north, which is not read</source>
      <translation>instrumentet är inställt på axlar där Y är norr, vilket inte läses</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/m5.py" />
      <source>The instrument has a scale factor. The distances were read as they stand, and may include it. It is set in lines {items}.</source>
      <translation>Instrumentet har en skalfaktor. Längderna lästes som de står, och kan innehålla den. Den anges på raderna {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/m5.py" />
      <source>The id is not in its usual columns. The first word was taken in lines {items}.</source>
      <translation>Id står inte i sina vanliga kolumner. Det första ordet togs på raderna {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/m5.py" />
      <source>Read to orient the instrument, before hi and ht were entered</source>
      <translation>Avläst för att orientera instrumentet, innan hi och ht angavs</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/m5_records.py" />
      <source>it is not a whole M5 record, so it is damaged or cut short</source>
      <translation>den är ingen hel M5-post, så den är skadad eller avkortad</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/m5_records.py" />
      <source>the unit of {type}</source>
      <translation>enheten för {type}</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/rw5.py" />
      <source>Taken to be the controller's mean of the rounds before it</source>
      <translation>Antas vara fältdatorns medeltal av satserna före den</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/rw5.py" />
      <source>'{text}' is no record of this format</source>
      <translation>'{text}' är ingen post i detta format</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/rw5.py" />
      <source>'{text}' is no field of this record</source>
      <translation>'{text}' är inget fält i denna post</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/rw5.py" />
      <source>no earlier record states the units</source>
      <translation>ingen tidigare post anger enheterna</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/sdr.py" />
      <source>The set is marked as bad in the file</source>
      <translation>Satsen är märkt som dålig i filen</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/sdr.py" />
      <source>the unit of angles</source>
      <translation>vinkelenheten</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/sdr.py" />
      <source>the unit of lengths</source>
      <translation>längdenheten</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/sdr.py" />
      <source>the order of coordinates</source>
      <translation>koordinaternas ordning</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/sdr.py" />
      <source>the sense of angles</source>
      <translation>vinklarnas riktning</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/sdr.py" />
      <source>east, north, height</source>
      <translation>öst, norr, höjd</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/sdr.py" />
      <source>the offsets in 01</source>
      <translation>excentriciteterna i 01</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/sdr.py" />
      <source>the kind of vertical angle</source>
      <translation>slaget av vertikalvinkel</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/sdr.py" />
      <source>The job has the atmospheric correction switched on. Sokkia's field books put it in the distances, so it was not applied again; other programs may not.</source>
      <translation>Jobbet har atmosfärskorrektionen påslagen. Sokkias fältdatorer lägger in den i längderna, så den påfördes inte igen; andra program gör kanske inte det.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/sdr.py" />
      <source>a field</source>
      <translation>ett fält</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/sdr.py" />
      <source>These lines have only corrected observations (MC). They were read as from mark to mark, in a set of their own: {items}.</source>
      <translation>Dessa rader har bara korrigerade mätningar (MC). De lästes som från markering till markering, i en egen sats: {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/sdr.py" />
      <source>The backsight's bearing fits the coordinates only if north and east are swapped, in lines {items}.</source>
      <translation>Bäringen till bakobjektet stämmer med koordinaterna bara om norr och öst byter plats, på raderna {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/tdef.py" />
      <source>Disabled in the file</source>
      <translation>Avstängd i filen</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/tdef.py" />
      <source>it has {count} fields where {least} are needed</source>
      <translation>den har {count} fält där {least} behövs</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/tdef.py" />
      <source>the vectors do not run from mark to mark. Export them so</source>
      <translation>vektorerna går inte från markering till markering. Exportera dem så</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/tdef.py" />
      <source>Lengths are feet, but covariances were read as m², in lines {items}.</source>
      <translation>Längderna är i fot, men kovarianserna lästes som m², på raderna {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/tdef.py" />
      <source>'{text}' is not a day, month, year and time</source>
      <translation>'{text}' är inte dag, månad, år och klockslag</translation>
    </message>
    <message>
      <location filename="../engine/formats/reading.py" />
      <source>{name} is XML of the kind &lt;{root}&gt;, and not JobXML, LandXML or gama-local XML.</source>
      <translation>{name} är XML av slaget &lt;{root}&gt;, och inte JobXML, LandXML eller gama-local-XML.</translation>
    </message>
    <message>
      <location filename="../engine/formats/reading.py" />
      <source>The unit of angles is gon, degrees or dms, not '{angle_unit}'.</source>
      <translation>Vinkelenheten är gon, degrees eller dms, inte '{angle_unit}'.</translation>
    </message>
    <message>
      <location filename="../engine/formats/reading.py" />
      <source>{name} is an xls file, or has a password. Save it as xlsx or CSV.</source>
      <translation>{name} är en xls-fil eller har lösenord. Spara den som xlsx eller CSV.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/csv_writer.py" />
      <source>There are no points to write. Write lines to a .geo file.</source>
      <translation>Det finns inga punkter att skriva. Skriv linjer till en .geo-fil.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/delimited.py" />
      <source>tab</source>
      <translation>tabb</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/delimited.py" />
      <source>semicolon</source>
      <translation>semikolon</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/delimited.py" />
      <source>vertical bar</source>
      <translation>lodstreck</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/delimited.py" />
      <source>comma</source>
      <translation>komma</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/delimited.py" />
      <source>runs of spaces</source>
      <translation>flera mellanslag i följd</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/delimited.py" />
      <source>spaces</source>
      <translation>mellanslag</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/delimited.py" />
      <source>it has more than the limit of {limit:,} columns</source>
      <translation>raden har fler kolumner än de tillåtna {limit}</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/delimited.py" />
      <source>A text in quotes runs over several lines, from these lines: {items}.</source>
      <translation>En text inom citattecken löper över flera rader, med början på raderna {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/delimited.py" />
      <source>it has {count} values for {width} columns, and spaces do not show which are missing. Line up the columns, or separate them with tabs or semicolons</source>
      <translation>raden har {count} värden för {width} kolumner, och mellanslagen visar inte vilka som saknas. Ställ upp kolumnerna rakt, eller skilj dem åt med tabb eller semikolon</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/delimited.py" />
      <source>The last columns were taken to be the empty ones in lines {items}.</source>
      <translation>De sista kolumnerna antogs vara de tomma på raderna {items}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/fields.py" />
      <source>'{text}' in the column '{heading}' is {error}</source>
      <translation>'{text}' i kolumnen '{heading}' är {error}</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/fields.py" />
      <source>an id runs over several lines; is a quote misplaced?</source>
      <translation>ett id löper över flera rader; står ett citattecken fel?</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/fields.py" />
      <source>A height such as −999 was read as no height, in {places}.</source>
      <translation>En höjd som −999 lästes som att höjd saknas, på {places}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/fields.py" />
      <source>A height of nines was used in {places}. If it means no height, empty the cell.</source>
      <translation>En höjd av bara nior användes på {places}. Töm cellen om den betyder att höjd saknas.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/fields.py" />
      <source>too large</source>
      <translation>för stort</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/fields.py" />
      <source>Only columns that are not used have values in {places}.</source>
      <translation>Bara kolumner som inte används har värden på {places}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/fields.py" />
      <source>two columns are headed '{heading}'</source>
      <translation>två kolumner har rubriken '{heading}'</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/fields.py" />
      <source>{name}: any of the columns {names} can be '{field}'. Choose one under the advanced parameters.</source>
      <translation>{name}: var och en av kolumnerna {names} kan vara '{field}'. Välj en under de avancerade parametrarna.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/fields.py" />
      <source>the mark in '{text}' can separate decimals or thousands, since other numbers have another decimal mark. Write all numbers in one way</source>
      <translation>tecknet i '{text}' kan avgränsa decimaler eller tusental, eftersom andra tal har ett annat decimaltecken. Skriv alla tal på samma sätt</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/header.py" />
      <source>Titles and comments were passed over in {places}.</source>
      <translation>Titlar och kommentarer hoppades över på {places}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/header.py" />
      <source>{name} is empty.</source>
      <translation>{name} saknar innehåll.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/header.py" />
      <source>The header is repeated in {places}.</source>
      <translation>Rubrikraden upprepas på {places}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/header.py" />
      <source>Totals were passed over in {places}.</source>
      <translation>Summor hoppades över på {places}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/header.py" />
      <source>it is not clear which columns these units belong to</source>
      <translation>det är oklart vilka kolumner enheterna hör till</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/header.py" />
      <source>this is not a known survey format, nor a table with headings such as 'id north east' or 'type from_id to_id value'</source>
      <translation>det här är varken ett känt mätfilsformat eller en tabell med rubriker som 'id north east' eller 'type from_id to_id value'</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/header.py" />
      <source>the headings {names} are not those of points or observations. Rename them, or name the columns under the advanced parameters</source>
      <translation>rubrikerna {names} hör varken till punkter eller mätningar. Byt namn på dem, eller ange kolumnerna under Avancerade parametrar</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/header.py" />
      <source>The columns {names} are not those of points or observations.</source>
      <translation>Kolumnerna {names} hör varken till punkter eller mätningar.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/headerless.py" />
      <source>no header was recognised, and the values do not show what the columns are. Add a header such as 'id north east h', or name the columns under the advanced parameters</source>
      <translation>ingen rubrikrad kändes igen, och värdena visar inte vad kolumnerna är. Lägg till en rubrikrad som 'id north east h', eller ange kolumnerna under Avancerade parametrar</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/headerless.py" />
      <source>'{text}' can be part of the id, or a coordinate</source>
      <translation>'{text}' kan vara en del av id:t eller en koordinat</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/headerless.py" />
      <source>The table has no header. Its columns were read as {names}.</source>
      <translation>Tabellen saknar rubrikrad. Kolumnerna lästes som {names}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/layout.py" />
      <source>points</source>
      <translation>punkter</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/layout.py" />
      <source>baselines</source>
      <translation>baslinjer</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/layout.py" />
      <source>observations, a row each</source>
      <translation>mätningar, en per rad</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/layout.py" />
      <source>observations, a row per sighting</source>
      <translation>mätningar, en rad per inmätning</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/observations.py" />
      <source>'{text}' is an unknown type of observation; use one such as direction, zenith, distance, slope_distance or height_difference</source>
      <translation>'{text}' är en okänd mättyp; använd till exempel direction, zenith, distance, slope_distance eller height_difference</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/observations.py" />
      <source>the type is missing</source>
      <translation>typen saknas</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/observations.py" />
      <source>The observations in {places} have no value.</source>
      <translation>Mätningarna på {places} saknar värde.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/observations.py" />
      <source>The column '{heading}' was not read, since a row has several readings. Head it u_direction, u_zenith, u_slope_distance or the like.</source>
      <translation>Kolumnen '{heading}' lästes inte, eftersom en rad har flera avläsningar. Ge den rubriken u_direction, u_zenith, u_slope_distance eller liknande.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/observations.py" />
      <source>A distance of zero counts as not measured, in {places}.</source>
      <translation>Längden noll räknas som inte mätt, på {places}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/observations.py" />
      <source>There is no reading in {places}.</source>
      <translation>Det finns ingen avläsning på {places}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/observations.py" />
      <source>The station was taken from the row above in {places}.</source>
      <translation>Stationen hämtades från raden ovanför på {places}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/observations.py" />
      <source>The angles were read as gon, but the zenith angles lie near 90. If they are degrees, set the unit of angles under the advanced parameters.</source>
      <translation>Vinklarna lästes som gon, men zenitvinklarna ligger nära 90. Om de är i grader, ställ in vinkelenheten under Avancerade parametrar.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/points.py" />
      <source>{name} has the column '{found}', but none for the other axis.</source>
      <translation>{name} har kolumnen '{found}' men ingen för den andra axeln.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/points.py" />
      <source>only one of the two coordinates is given</source>
      <translation>bara den ena av de två koordinaterna är angiven</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/points.py" />
      <source>'{north}' is north, '{east}' is east</source>
      <translation>'{north}' är norr, '{east}' är öst</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/points.py" />
      <source>No columns for north and east were found; the points have heights only.</source>
      <translation>Inga kolumner för norr och öst hittades; punkterna har bara höjder.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/points.py" />
      <source>The points in {places} have no position.</source>
      <translation>Punkterna på {places} saknar läge.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/points.py" />
      <source>geocentric x, y and z</source>
      <translation>geocentriska x, y och z</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/points.py" />
      <source>{name}: '{heading}', the first coordinate, can be north (Swedish usage) or east (GIS usage), and no CRS settles it. Give the CRS, or set 'Fields named x and y' under the advanced parameters.</source>
      <translation>{name}: den första koordinaten, '{heading}', kan vara norr (svenskt bruk) eller öst (GIS-bruk), och inget koordinatsystem avgör saken. Ange koordinatsystemet, eller ställ in 'Fält som heter x och y' under Avancerade parametrar.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/points.py" />
      <source>'{heading}' is north</source>
      <translation>'{heading}' är norr</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/points.py" />
      <source>'{heading}' is east</source>
      <translation>'{heading}' är öst</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/reader.py" />
      <source>text table</source>
      <translation>texttabell</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/reader.py" />
      <source>row</source>
      <translation>rad</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/reader.py" />
      <source>{name}, sheet '{title}'</source>
      <translation>{name}, blad '{title}'</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/reader.py" />
      <source>Sheets</source>
      <translation>Blad</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/reader.py" />
      <source>These sheets have no known header, and were not read: {names}.</source>
      <translation>De här bladen har ingen känd rubrikrad och lästes inte: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/reader.py" />
      <source>'{heading}' as {field}</source>
      <translation>'{heading}' som {field}</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/reader.py" />
      <source>Content</source>
      <translation>Innehåll</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/reader.py" />
      <source>Columns</source>
      <translation>Kolumner</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/reader.py" />
      <source>Further columns, kept as text</source>
      <translation>Övriga kolumner, behållna som text</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/reader.py" />
      <source>geocentric differences, with covariances in mm²</source>
      <translation>geocentriska skillnader, med kovarianser i mm²</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/reader.py" />
      <source>{unit} in '{heading}'</source>
      <translation>{unit} i '{heading}'</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/reader.py" />
      <source>With no id and no coordinate, {places} gave no point.</source>
      <translation>Utan id och koordinat gav {places} ingen punkt.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/setups.py" />
      <source>the station is missing, and the selection or filter leaves out rows above that may hold it. Write the station on every row</source>
      <translation>stationen saknas, och urvalet eller filtret utelämnar rader ovanför där den kan stå. Skriv stationen på varje rad</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/to_cells.py" />
      <source>Separator</source>
      <translation>Avgränsare</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/to_cells.py" />
      <source>it has {count} values for {width} columns; is a comma decimal?</source>
      <translation>raden har {count} värden för {width} kolumner; är något komma ett decimalkomma?</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/to_cells.py" />
      <source>it has {count} values for {headings} columns. Does a number or a text hold the separator?</source>
      <translation>raden har {count} värden för {headings} kolumner. Innehåller ett tal eller en text avgränsaren?</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/unused.py" />
      <source>These columns are not used, but look as if they matter: {names}. If they do, give them the headings of the fields that they stand for.</source>
      <translation>Dessa kolumner används inte, men ser ut att ha betydelse: {names}. Ge dem i så fall samma rubriker som fälten de står för.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/wide.py" />
      <source>'{heading}' was read as slope distance, since the table has zenith angles. If it is horizontal, head it horizontal_distance.</source>
      <translation>'{heading}' lästes som lutande längd, eftersom tabellen har zenitvinklar. Om längden är horisontell, ge kolumnen rubriken horizontal_distance.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/wide.py" />
      <source>Distances</source>
      <translation>Längder</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/wide.py" />
      <source>'{heading}' is horizontal</source>
      <translation>'{heading}' är horisontell</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/wide.py" />
      <source>{name}: the lengths in '{heading}' can be m or km. Head the column '{heading} (m)' or '{heading} (km)'.</source>
      <translation>{name}: längderna i '{heading}' kan vara i m eller km. Ge kolumnen rubriken '{heading} (m)' eller '{heading} (km)'.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/wide.py" />
      <source>'{heading}' is the length of the levelling line</source>
      <translation>'{heading}' är höjdtågets längd</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/workbooks.py" />
      <source>Excel workbook (xlsx)</source>
      <translation>Excel-arbetsbok (xlsx)</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/workbooks.py" />
      <source>OpenDocument spreadsheet (ods)</source>
      <translation>OpenDocument-kalkylblad (ods)</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/workbooks.py" />
      <source>{name} is damaged or cut short, and cannot be read.</source>
      <translation>{name} är skadad eller avklippt och kan inte läsas.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/workbooks.py" />
      <source>{name} is a ZIP archive, but not an xlsx or ods workbook.</source>
      <translation>{name} är ett ZIP-arkiv, men ingen arbetsbok i xlsx eller ods.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/workbooks.py" />
      <source>{name} has no sheet '{sheet}', only {names}.</source>
      <translation>{name} har inget blad '{sheet}', bara {names}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/workbooks.py" />
      <source>{name} unpacks to more than the limit of {limit:,} bytes. Save the sheet as CSV.</source>
      <translation>{name} blir uppackad större än gränsen på {limit} byte. Spara bladet som CSV.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/workbooks.py" />
      <source>{name} ({part})</source>
      <translation>{name} ({part})</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/workbooks.py" />
      <source>{name}, row {row}: it exceeds the limit of {limit:,} columns.</source>
      <translation>{name}, rad {row}: raden har fler kolumner än de tillåtna {limit}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/tables/workbooks.py" />
      <source>{name} exceeds the limit of {max_cells:,} cells or {max_lines:,} rows.</source>
      <translation>{name} överskrider gränsen på {max_cells} celler eller {max_lines} rader.</translation>
    </message>
    <message>
      <location filename="../engine/formats/unread.py" />
      <source>Export the job as JobXML, LandXML, GSI, SDR33, RW5 or M5, or as a table.</source>
      <translation>Exportera jobbet som JobXML, LandXML, GSI, SDR33, RW5 eller M5, eller som en tabell.</translation>
    </message>
    <message>
      <location filename="../engine/formats/unread.py" />
      <source>Process the baselines first, and export them as TDEF, LandXML or a table.</source>
      <translation>Beräkna baslinjerna först, och exportera dem som TDEF, LandXML eller en tabell.</translation>
    </message>
    <message>
      <location filename="../engine/formats/unread.py" />
      <source>Export the points and the observations as tables, or as LandXML.</source>
      <translation>Exportera punkterna och mätningarna som tabeller, eller som LandXML.</translation>
    </message>
    <message>
      <location filename="../engine/formats/unread.py" />
      <source>Export the coordinates or the baselines as a table.</source>
      <translation>Exportera koordinaterna eller baslinjerna som en tabell.</translation>
    </message>
    <message>
      <location filename="../engine/formats/unread.py" />
      <source>Export the job as JobXML.</source>
      <translation>Exportera jobbet som JobXML.</translation>
    </message>
    <message>
      <location filename="../engine/formats/unread.py" />
      <source>Set the instrument to record in the format M5.</source>
      <translation>Ställ in instrumentet på att lagra i formatet M5.</translation>
    </message>
    <message>
      <location filename="../engine/formats/unread.py" />
      <source>{name} is a {format} file, which is not read. {advice}</source>
      <translation>{name} är en fil i formatet {format}, som inte läses. {advice}</translation>
    </message>
    <message>
      <location filename="../engine/formats/unread.py" />
      <source>{name} is a binary job ({maker}), which is not read. {advice}</source>
      <translation>{name} är ett binärt jobb ({maker}), som inte läses. {advice}</translation>
    </message>
    <message>
      <location filename="../engine/formats/unread.py" />
      <source>{name} is binary, and not text. If it is an instrument's job: {advice}</source>
      <translation>{name} är binär, och inte text. Om den är ett jobb från ett instrument: {advice}</translation>
    </message>
    <message>
      <location filename="../engine/formats/writing.py" />
      <source>{name} must end in one of {names}, to name its format.</source>
      <translation>{name} måste sluta på någon av ändelserna {names}, som anger formatet.</translation>
    </message>
    <message>
      <location filename="../engine/formats/writing.py" />
      <source>These points have an infinite coordinate: {names}.</source>
      <translation>De här punkterna har en oändlig koordinat: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/writing.py" />
      <source>Only a .geo file holds lines, so they were left out.</source>
      <translation>Bara en .geo-fil rymmer linjer, så de utelämnades.</translation>
    </message>
    <message>
      <location filename="../engine/formats/writing.py" />
      <source>Only gama-local XML holds observations, so they were left out.</source>
      <translation>Bara gama-local-XML rymmer mätningar, så de utelämnades.</translation>
    </message>
    <message>
      <location filename="../engine/formats/writing.py" />
      <source>These formats hold no baselines, so they were left out.</source>
      <translation>Dessa format rymmer inga baslinjer, så de utelämnades.</translation>
    </message>
    <message>
      <location filename="../engine/messages.py" />
      <source>{first} and {second}</source>
      <translation>{first} och {second}</translation>
    </message>
    <message>
      <location filename="../engine/network/adjustment.py" />
      <source>No point has coordinates, so nothing is reduced and the frame is local.</source>
      <translation>Ingen punkt har koordinater, så inget reduceras och systemet är lokalt.</translation>
    </message>
    <message>
      <location filename="../engine/network/adjustment.py" />
      <source>The variance components did not settle; a group may have too little redundancy.</source>
      <translation>Varianskomponenterna konvergerade inte; någon grupp kan ha för få överbestämningar.</translation>
    </message>
    <message>
      <location filename="../engine/network/adjustment.py" />
      <source>weight × {share:.2g}</source>
      <translation>vikt × {share:.2g}</translation>
    </message>
    <message>
      <location filename="../engine/network/adjustment.py" />
      <source>Data snooping stopped early: its next adjustment did not converge.</source>
      <translation>Data-snooping avbröts i förtid: nästa utjämning konvergerade inte.</translation>
    </message>
    <message>
      <location filename="../engine/network/adjustment.py" />
      <source>[{names}]</source>
      <translation>[{names}]</translation>
    </message>
    <message>
      <location filename="../engine/network/adjustment.py" />
      <source>The tests cannot tell apart the suspects within each group: {named}.</source>
      <translation>Testerna kan inte skilja de misstänkta åt inom varje grupp: {named}.</translation>
    </message>
    <message>
      <location filename="../engine/network/adjustment.py" />
      <source>The uncertainties differ too much, or the geometry is too weak, to compute reliably. The smallest uncertainties are those of {names}.</source>
      <translation>Osäkerheterna är för olika, eller geometrin för svag, för en tillförlitlig beräkning. Minst osäkerhet har {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/consequences.py" />
      <source>Mistakes found</source>
      <translation>Funna fel</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/consequences.py" />
      <source>Points harmed by exclusions</source>
      <translation>Punkter som försvagats av uteslutningar</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/consequences.py" />
      <source>{count}, of which {settled} dealt with</source>
      <translation>{count}, varav åtgärdade: {settled}</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/consequences.py" />
      <source>{count} of them have no known cause, which is more than chance gives. Are the a priori uncertainties too small?</source>
      <translation>{count} av dem saknar känd orsak, vilket är fler än slumpen ger. Är osäkerheterna a priori för små?</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/consequences.py" />
      <source>With so many mistakes, what is left cannot be trusted.</source>
      <translation>Med så många fel går det inte att lita på det som är kvar.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/consequences.py" />
      <source>{snooped} of {total}</source>
      <translation>{snooped} av {total}</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/consequences.py" />
      <source>Excluded by data snooping</source>
      <translation>Uteslutna vid data-snooping</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/consequences.py" />
      <source>at most 5 %</source>
      <translation>högst 5 %</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/consequences.py" />
      <source>They are no longer determined.</source>
      <translation>De är inte längre bestämda.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/consequences.py" />
      <source>Nothing checks them any more.</source>
      <translation>Inget kontrollerar dem längre.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/consequences.py" />
      <source>Their uncertainties have more than tripled.</source>
      <translation>Deras osäkerheter har mer än tredubblats.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/diagnose.py" />
      <source>These contradict the rest of the network, and no cause was found: {rows}.</source>
      <translation>Dessa strider mot resten av nätet, och ingen orsak har hittats: {rows}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/diagnose.py" />
      <source>Check them, their point ids, and the coordinates of those points.</source>
      <translation>Kontrollera dem, deras punkt-id och de punkternas koordinater.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/findings.py" />
      <source>gross error</source>
      <translation>grovt fel</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/findings.py" />
      <source>wrong face</source>
      <translation>fel cirkelläge</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/findings.py" />
      <source>swapped ids</source>
      <translation>förväxlade punkter</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/findings.py" />
      <source>wrong id</source>
      <translation>fel punkt-id</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/findings.py" />
      <source>id used twice</source>
      <translation>samma id på två punkter</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/findings.py" />
      <source>turned circle</source>
      <translation>ändrad orientering</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/findings.py" />
      <source>wrong set-up height</source>
      <translation>fel uppställningshöjd</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/findings.py" />
      <source>centring error</source>
      <translation>centreringsfel</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/findings.py" />
      <source>additive constant</source>
      <translation>nollpunktsfel</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/findings.py" />
      <source>scale error</source>
      <translation>skalfel</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/findings.py" />
      <source>refraction</source>
      <translation>refraktion</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/findings.py" />
      <source>wrong control point</source>
      <translation>felaktig utgångspunkt</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/free_control.py" />
      <source>{text} It may as well be {name}, since only the side between them is wrong.</source>
      <translation>{text} Det kan lika gärna vara {name}, eftersom bara sidan mellan dem är fel.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/mistakes.py" />
      <source>Or else: {text}</source>
      <translation>Eller också: {text}</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/mistakes.py" />
      <source>It may as well be in {rows}.</source>
      <translation>Det kan lika gärna ligga i {rows}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/mistakes.py" />
      <source>{text} If the circle was turned before {points} were sighted, they are up to {move} off, and nothing checks them.</source>
      <translation>{text} Om cirkeln vreds före inriktningen mot {points} kan felet där vara upp till {move}, och inget kontrollerar det.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/mistakes.py" />
      <source>Measuring {points} again would settle it.</source>
      <translation>En ommätning av {points} skulle avgöra saken.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/mistakes.py" />
      <source>{text} The data cannot decide, and the choice moves {point} by {move}.</source>
      <translation>{text} Mätningarna kan inte avgöra saken, och valet flyttar {point} med {move}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/mistakes.py" />
      <source>Check the field notes, or measure those observations again.</source>
      <translation>Kontrollera fältprotokollet, eller gör om de mätningarna.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/mistakes.py" />
      <source>A direction and a distance from {start} to {end} would settle it.</source>
      <translation>En riktning och en längd från {start} till {end} skulle avgöra saken.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/mistakes.py" />
      <source>A height difference from {start} to {end} would settle it.</source>
      <translation>En höjdskillnad från {start} till {end} skulle avgöra saken.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/mistakes.py" />
      <source>Check the field notes. {measurement}</source>
      <translation>Kontrollera fältprotokollet. {measurement}</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/mistakes.py" />
      <source>The control points agree less well with the measurements than these do with each other. Those that are most off: {points}.</source>
      <translation>Utgångspunkterna stämmer sämre med mätningarna än dessa gör med varandra. Mest avviker: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/mistakes.py" />
      <source>Give the control points uncertainties, or use the fitted free network.</source>
      <translation>Ge utgångspunkterna osäkerheter, eller använd det inpassade fria nätet.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/mistakes.py" />
      <source>{text} Several gross errors meet at {point}, and may have one cause.</source>
      <translation>{text} Flera grova fel möts vid {point} och kan ha samma orsak.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/remedies.py" />
      <source>The adjustment does not converge</source>
      <translation>Utjämningen konvergerar inte</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/remedies.py" />
      <source>{text} It is left out, or there would be no result.</source>
      <translation>{text} Det är utelämnat, annars skulle det inte bli något resultat.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/remedies.py" />
      <source>{text} The result does not hold it.</source>
      <translation>{text} Punkten hålls inte fast i resultatet.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>{obs_id} ({type} {ends})</source>
      <translation>{obs_id} ({type} {ends})</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>baseline</source>
      <translation>baslinje</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>observation {name}</source>
      <translation>mätning {name}</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>observations {names}</source>
      <translation>mätningarna {names}</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>The height of control point {name} seems wrong: the measurements put it {off} from the given one.</source>
      <translation>Höjden på utgångspunkt {name} verkar vara fel: enligt mätningarna ligger den {off} från den givna.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>{off} north</source>
      <translation>{off} norr</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>{off} south</source>
      <translation>{off} söder</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>{off} east</source>
      <translation>{off} öster</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>{off} west</source>
      <translation>{off} väster</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>Control point {name} seems to be wrong or to have moved: the measurements put it {off} of its given position.</source>
      <translation>Utgångspunkt {name} verkar vara fel eller ha rubbats: mätningarna placerar den {off} om det givna läget.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>Check its id and coordinates against their source. If they are right, it has moved.</source>
      <translation>Kontrollera dess id och koordinater mot källan. Om de stämmer har den rubbats.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>A gross error of {size} in {rows}.</source>
      <translation>Ett grovt fel på {size} i {rows}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>Check the value, the points and the heights in the field notes, or measure again.</source>
      <translation>Kontrollera värdet, punkterna och höjderna i fältprotokollet, eller mät om.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>At {station}, the circle seems to have been turned by {turn} between the directions to {targets} and the rest of the set.</source>
      <translation>Vid {station} verkar horisontalcirkeln ha vridits {turn} mellan riktningarna mot {targets} och resten av satsen.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>Give those directions a set of their own.</source>
      <translation>Lägg de riktningarna i en egen sats.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>{rows} is 200 gon off, as if read in the other face.</source>
      <translation>{rows} är 200 gon fel, som om avläsningen gjorts i det andra cirkelläget.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>Turn it by 200 gon.</source>
      <translation>Vrid den 200 gon.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>In {rows}, the point written as {written} seems to be {meant}.</source>
      <translation>I {rows} verkar punkten som skrivits {written} vara {meant}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>Rename it {meant} there.</source>
      <translation>Ändra dess id till {meant} där.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>Swap the two ids there.</source>
      <translation>Låt de två punkterna byta id där.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>At {station}, the targets {a} and {b} seem to be swapped.</source>
      <translation>Vid {station} verkar objekten {a} och {b} vara förväxlade.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>In session {session}, the points {a} and {b} seem to be swapped.</source>
      <translation>I session {session} verkar punkterna {a} och {b} vara förväxlade.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>The id {name} seems to be used for two points, {apart} apart. One of them is in {rows}.</source>
      <translation>Id {name} verkar ha använts för två punkter, {apart} från varandra. Den ena ingår i {rows}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>Find out which is the real {name}, and rename the other.</source>
      <translation>Ta reda på vilken som är den rätta {name}, och ge den andra ett nytt id.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>The instrument at {name}</source>
      <translation>Instrumentet på {name}</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>The target at {name}</source>
      <translation>Signalen på {name}</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>The antenna at {name} in session {session}</source>
      <translation>Antennen på {name} i session {session}</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>{what} seems to have stood beside the mark: {north} in north and {east} in east.</source>
      <translation>{what} verkar ha stått vid sidan av markeringen: {north} i norr och {east} i öst.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>Check the plummet, and measure that set-up again.</source>
      <translation>Kontrollera lodet, och mät om den uppställningen.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>{what} seems to have a wrong height: it needs {change}.</source>
      <translation>{what} verkar ha fel höjd: den behöver ändras med {change}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>Check the height in the field notes, and correct it.</source>
      <translation>Kontrollera höjden i fältprotokollet, och rätta den.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>The distances from {name} seem to need a correction of {change}.</source>
      <translation>Längderna från {name} verkar behöva en korrektion på {change}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>The distances to {name} seem to need a correction of {change}.</source>
      <translation>Längderna till {name} verkar behöva en korrektion på {change}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>Check which prism and constant were used there. To estimate the constant, give those rows an instrument of their own.</source>
      <translation>Kontrollera vilket prisma och vilken konstant som användes där. Ge raderna ett eget instrument för att skatta konstanten.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>{what} seems to be {found}, where the adjustment assumes {assumed}.</source>
      <translation>{what} verkar vara {found}, medan utjämningen antar {assumed}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>{what}: the measured values seem to need a correction of {found}.</source>
      <translation>{what}: mätvärdena verkar behöva en korrektion på {found}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>The zenith angles show curvature or refraction, which a Cartesian frame leaves out. {what} seems to be {found}.</source>
      <translation>Zenitvinklarna visar jordkrökning eller refraktion, som ett kartesiskt system bortser från. {what} verkar vara {found}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/diagnosis/wording.py" />
      <source>{check} If that does not explain it, let the adjustment estimate the {what}.</source>
      <translation>{check} Om det inte är förklaringen, låt utjämningen skatta parametern {what}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/estimates.py" />
      <source>{title} of {instrument}</source>
      <translation>{title} för {instrument}</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/held.py" />
      <source>It is held exactly. Check its value, or give it an uncertainty.</source>
      <translation>Den hålls fast. Kontrollera värdet, eller ge den en osäkerhet.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/held.py" />
      <source>These have u = 0, but cannot be held exactly, since fixed points or other held values already determine them: {names}. Give them a u, or leave it empty.</source>
      <translation>Dessa har u = 0 men kan inte hållas fasta, eftersom fasta punkter eller andra fasta värden redan bestämmer dem: {names}. Ge dem ett u, eller lämna det tomt.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/chance.py" />
      <source>Beyond HMK's limit, but chance alone does that to {percent:.2g} % of sound networks of this size.</source>
      <translation>Utanför HMK:s gräns, men enbart slumpen ger det i {percent:.2g} % av felfria nät av den här storleken.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/conclusion.py" />
      <source>Robust estimate, not for delivery.</source>
      <translation>Robust skattning, inte för leverans.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/conclusion.py" />
      <source>It is for looking at the network.</source>
      <translation>Den är till för att granska nätet.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/conclusion.py" />
      <source>Do not use the result yet.</source>
      <translation>Använd inte resultatet ännu.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/conclusion.py" />
      <source>Nothing is measured twice over, so a mistake would go unnoticed.</source>
      <translation>Inget är överbestämt, så ett fel skulle inte märkas.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/conclusion.py" />
      <source>The result is not checked.</source>
      <translation>Resultatet är inte kontrollerat.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/conclusion.py" />
      <source>in plane</source>
      <translation>i plan</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/conclusion.py" />
      <source>in height</source>
      <translation>i höjd</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/conclusion.py" />
      <source>No mistake is left that the tests can find.</source>
      <translation>Inget fel som testerna kan hitta finns kvar.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/conclusion.py" />
      <source>The largest standard uncertainty within the network is {u}, apart from that of the control points.</source>
      <translation>Den största standardosäkerheten inom nätet är {u}, bortsett från utgångspunkternas.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/conclusion.py" />
      <source>The largest standard uncertainty is {u}.</source>
      <translation>Den största standardosäkerheten är {u}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/conclusion.py" />
      <source>The result can be used, with remarks.</source>
      <translation>Resultatet kan användas, med anmärkningar.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/conclusion.py" />
      <source>The result can be used.</source>
      <translation>Resultatet kan användas.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/conclusion.py" />
      <source>There are no repeats, loops or lines between known points to check.</source>
      <translation>Det finns inga dubbelmätningar, slingor eller tåg mellan kända punkter att kontrollera.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/conclusion.py" />
      <source>The observations are not checked.</source>
      <translation>Mätningarna är inte kontrollerade.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/conclusion.py" />
      <source>The observations contradict each other.</source>
      <translation>Mätningarna motsäger varandra.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/conclusion.py" />
      <source>The observations can be adjusted, with remarks.</source>
      <translation>Mätningarna kan utjämnas, med anmärkningar.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/conclusion.py" />
      <source>They agree as well as HMK asks, when chance is allowed for.</source>
      <translation>De stämmer så väl som HMK kräver, när slumpen beaktas.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/conclusion.py" />
      <source>The observations can be adjusted.</source>
      <translation>Mätningarna kan utjämnas.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/conclusion.py" />
      <source>There is a mistake to deal with, most likely this: {what}.</source>
      <translation>Det finns ett fel att åtgärda, troligen detta: {what}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/conclusion.py" />
      <source>It fails these tests: {names}.</source>
      <translation>Dessa tester underkänns: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/conclusion.py" />
      <source>Read the warnings on: {names}.</source>
      <translation>Läs varningarna om: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/conclusion.py" />
      <source>“{name}”</source>
      <translation>”{name}”</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/flat_earth.py" />
      <source>Curvature and refraction are neglected</source>
      <translation>Jordkrökning och refraktion försummas</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/flat_earth.py" />
      <source>{size:.1f} mm in {row}; points move up to {shift:.1f} mm</source>
      <translation>{size:.1f} mm i {row}; punkterna flyttas upp till {shift:.1f} mm</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/flat_earth.py" />
      <source>within the uncertainties</source>
      <translation>inom osäkerheterna</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/flat_earth.py" />
      <source>The frame is Cartesian. Set 'Local system' (LOCAL_FRAME) to the curved earth, or give the points a CRS. If the observations are reduced already, switch the reductions off.</source>
      <translation>Systemet är kartesiskt. Sätt 'Lokalt system' (LOCAL_FRAME) till den krökta jorden, eller ge punkterna ett koordinatsystem. Stäng av reduktionerna om mätningarna redan är reducerade.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/height_lines.py" />
      <source>Check the instrument and target heights, and the zenith angles, of {lines}.</source>
      <translation>Kontrollera instrument- och signalhöjderna och zenitvinklarna för {lines}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/height_lines.py" />
      <source>Reciprocal sights that disagree</source>
      <translation>Korresponderande sikter som inte stämmer</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/height_lines.py" />
      <source>{count} of {total}</source>
      <translation>{count} av {total}</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/height_lines.py" />
      <source>Repeated readings that disagree</source>
      <translation>Upprepade avläsningar som inte stämmer</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/height_lines.py" />
      <source>Find the wrong reading among them, and exclude it.</source>
      <translation>Leta upp den felaktiga avläsningen bland dem och uteslut den.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/height_lines.py" />
      <source>The sights hold no plane network, so they are adjusted as height differences. Lines measured from both ends, and meaned: {both}. From one end only: {one}.</source>
      <translation>Sikterna bestämmer inget plannät, så de utjämnas som höjdskillnader. Sträckor som är mätta från båda ändar och medeltalsbildade: {both}. Bara från ena änden: {one}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/height_lines.py" />
      <source>A height difference needs both a zenith angle and a distance, so these are not used: {rows}.</source>
      <translation>En höjdskillnad kräver både en zenitvinkel och en längd, så dessa används inte: {rows}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/receivers.py" />
      <source>Points that rest on one GNSS session</source>
      <translation>Punkter som vilar på en enda GNSS-session</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/receivers.py" />
      <source>A wrong antenna height or centring there would go unnoticed. Set them up anew in another session.</source>
      <translation>En felaktig antennhöjd eller centrering där skulle inte märkas. Ställ upp på nytt i en annan session.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>Unit weight u0</source>
      <translation>Viktsenhetens standardosäkerhet u0</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>Redundancy k</source>
      <translation>k-tal</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>at least {least}</source>
      <translation>minst {least}</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>It counts lines between junctions or known points.</source>
      <translation>Det räknar tåg mellan knutpunkter eller kända punkter.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>An error in these would go unnoticed.</source>
      <translation>Ett fel i dem skulle inte upptäckas.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>Unchecked observations</source>
      <translation>Okontrollerade mätningar</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>They are left out, with their observations.</source>
      <translation>De utelämnas, med sina mätningar.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>Undetermined points</source>
      <translation>Obestämda punkter</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>A priori uncertainty: {name}</source>
      <translation>Osäkerhet a priori: {name}</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>not estimated</source>
      <translation>inte skattad</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>needs redundancy</source>
      <translation>kräver överbestämningar</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>The given uncertainties were wrong by this factor.</source>
      <translation>De angivna osäkerheterna var fel med den här faktorn.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>{least:.2f} to {most:.2f}</source>
      <translation>{least:.2f} till {most:.2f}</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>Nothing is checked, and the uncertainties are a priori.</source>
      <translation>Inget är kontrollerat, och osäkerheterna är a priori.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>Gross errors, or too small a priori u.</source>
      <translation>Grova fel, eller för små u a priori.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>The u0 of the result decides.</source>
      <translation>Resultatets u0 avgör.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>The a priori u are too large.</source>
      <translation>Osäkerheterna a priori är för stora.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>HMK gives a distance measured from both ends the u of one measurement, which can lower u0 by {percent:.0f} %.</source>
      <translation>HMK ger en längd som mätts från båda ändar samma u som en enda mätning, vilket kan sänka u0 med {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>{least:.3f} to {most:.3f}, for {degrees} of freedom</source>
      <translation>{least:.3f} till {most:.3f}, vid {degrees}</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>{number} degree</source>
      <translation>{number} frihetsgrad</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>{number} degrees</source>
      <translation>{number} frihetsgrader</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>Data snooping has lowered it by {percent:.1f} %, which is no sign of wrong weights.</source>
      <translation>Data-snooping har sänkt värdet med {percent:.1f} %, vilket inte tyder på felaktiga vikter.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>Good enough for a connecting network.</source>
      <translation>Tillräckligt för ett anslutningsnät.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>Good enough for a working network, not a connecting one.</source>
      <translation>Tillräckligt för ett bruksnät, men inte för ett anslutningsnät.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>Not good enough for a working network.</source>
      <translation>Inte tillräckligt för ett bruksnät.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>at most {connecting:.2f} in connecting and {working:.2f} in working networks</source>
      <translation>högst {connecting:.2f} i anslutningsnät och {working:.2f} i bruksnät</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>u0 per kilometre (table 42)</source>
      <translation>u0 per kilometer (tabell 42)</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>More than chance gives.</source>
      <translation>Mer än slumpen ger.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>at least 2/3</source>
      <translation>minst 2/3</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>at least 95 %</source>
      <translation>minst 95 %</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>Level {numeral}: |w| below {level}</source>
      <translation>Nivå {numeral}: |w| under {level}</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>{above}; the largest is {most:.2f}</source>
      <translation>{above}; det största är {most:.2f}</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>Level III: |w| above 3</source>
      <translation>Nivå III: |w| över 3</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>{count} of {total} ({share:.1f} %)</source>
      <translation>{count} av {total} ({share:.1f} %)</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/verdicts.py" />
      <source>Flagged: |w| above {flag_limit:.2f}</source>
      <translation>Flaggade: |w| över {flag_limit:.2f}</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/warnings.py" />
      <source>position</source>
      <translation>planläge</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/warnings.py" />
      <source>height</source>
      <translation>höjd</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/warnings.py" />
      <source>The observations do not determine the {what} of {points}, left out with the observations that need it: {names}. Add observations, or approximate coordinates if two solutions fit.</source>
      <translation>Mätningarna bestämmer inte {what} för {points}, som utelämnas tillsammans med de mätningar som berörs: {names}. Lägg till mätningar, eller närmekoordinater om två lösningar passar.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/warnings.py" />
      <source>{number} point</source>
      <translation>{number} punkt</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/warnings.py" />
      <source>{number} points</source>
      <translation>{number} punkter</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/warnings.py" />
      <source>The network cannot determine these, so they are not estimated: {names}.</source>
      <translation>Nätet kan inte bestämma dessa, så de skattas inte: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/warnings.py" />
      <source>These new points have no observations, and are left out: {names}.</source>
      <translation>De här nypunkterna saknar mätningar och utelämnas: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/warnings.py" />
      <source>These points end far from their given coordinates; check their ids, and that north and east are not swapped: {names}.</source>
      <translation>De här punkterna hamnar långt från sina angivna koordinater; kontrollera deras id och att norr och öst inte är omkastade: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/warnings.py" />
      <source>The {what} of these points is barely determined: {names}.</source>
      <translation>De här punkterna är mycket svagt bestämda i {what}: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/warnings.py" />
      <source>plane coordinates</source>
      <translation>plankoordinater</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/warnings.py" />
      <source>heights</source>
      <translation>höjder</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/warnings.py" />
      <source>Too few {what} are given to place the free network, so its {what} are arbitrary.</source>
      <translation>För få {what} är angivna för att placera det fria nätet, så dess {what} är godtyckliga.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/warnings.py" />
      <source>Observed coordinates still tie the free network: {names}.</source>
      <translation>Mätta koordinater binder fortfarande det fria nätet: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/warnings.py" />
      <source>For want of length_km, the straight distance weights: {names}.</source>
      <translation>Eftersom length_km saknas används det raka avståndet för viktningen: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/warnings.py" />
      <source>hi and ht are not applied to height differences: {names}.</source>
      <translation>hi och ht används inte för höjdskillnader: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/warnings.py" />
      <source>{observations} repeat another from the same station. Raw repeats share their errors, so they inflate k and shrink the uncertainties. Adjust their means.</source>
      <translation>{observations} upprepar en annan från samma station. Obearbetade upprepningar har gemensamma fel, så de ger för höga k-tal och för små osäkerheter. Utjämna deras medeltal.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/warnings.py" />
      <source>{number} observation</source>
      <translation>{number} mätning</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/warnings.py" />
      <source>{number} observations</source>
      <translation>{number} mätningar</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/warnings.py" />
      <source>No geoid is given, so its height is taken as 0. Each 6.4 m changes distances by 1 ppm.</source>
      <translation>Ingen geoid är angiven, så geoidhöjden sätts till 0. Varje 6.4 m ändrar längderna med 1 ppm.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/warnings.py" />
      <source>No geoid is given, so all heights are taken as heights above the ellipsoid.</source>
      <translation>Ingen geoid är angiven, så alla höjder tas som höjder över ellipsoiden.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/warnings.py" />
      <source>that of the nearest point with a height</source>
      <translation>höjden för närmaste punkt som har en</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/warnings.py" />
      <source>To reduce the distances, the height of {names} is taken as {taken}. Each 6.4 m changes distances by 1 ppm; give heights or a mean height.</source>
      <translation>Vid reduktionen av längderna sätts höjden för {names} till {taken}. Varje 6.4 m ändrar längderna med 1 ppm; ange höjder eller en medelhöjd.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/warnings.py" />
      <source>No height is given, so the network is reduced as if it lay at sea level. Each 6.4 m changes its scale by 1 ppm; give a height or a mean height.</source>
      <translation>Ingen höjd är angiven, så nätet reduceras som om det låg vid havsytan. Varje 6.4 m ändrar dess skala med 1 ppm; ange en höjd eller en medelhöjd.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/warnings.py" />
      <source>Azimuths are taken from true north, which is {convergence:.4f} gon from grid north here. If they are bearings on the map, change that setting.</source>
      <translation>Azimuter räknas från geografiskt norr, som här ligger {convergence:.4f} gon från kartnorr. Om de är bäringar i kartplanet, ändra den inställningen.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/optimism.py" />
      <source>The baselines' uncertainties are too small</source>
      <translation>Baslinjernas osäkerheter är för små</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/optimism.py" />
      <source>Set 'Weights' to rescale them group by group.</source>
      <translation>Låt 'Vikter' skala om dem gruppvis.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/optimism.py" />
      <source>That is usual for covariances from baseline processing. Add centring and antenna height to them, set 'Weights' to rescale them group by group, or use the standard model.</source>
      <translation>Det är vanligt för kovarianser från baslinjeberäkning. Lägg till centrering och antennhöjd, låt 'Vikter' skala om dem gruppvis, eller använd standardmodellen.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/optimism.py" />
      <source>The baselines scatter {factor:.1f} times as much as their uncertainties allow, so sound ones look wrong, and only unmistakable errors can be excluded.</source>
      <translation>Baslinjerna sprider {factor:.1f} gånger så mycket som deras osäkerheter medger, så felfria baslinjer ser felaktiga ut och bara otvetydiga fel kan uteslutas.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/optimism.py" />
      <source>at most {limit:.1f}</source>
      <translation>högst {limit:.1f}</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/results.py" />
      <source>The network has no point {name}.</source>
      <translation>Nätet har ingen punkt {name}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/results.py" />
      <source>The adjustment gives no distance from {start} to {end}.</source>
      <translation>Utjämningen ger inget avstånd från {start} till {end}.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/robust.py" />
      <source>Robust estimation</source>
      <translation>Robust skattning</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/robust.py" />
      <source>{count} with less weight</source>
      <translation>{count} med sänkt vikt</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/robust.py" />
      <source>for looking only</source>
      <translation>endast för granskning</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/robust.py" />
      <source>Its uncertainties and tests do not hold. Deliver a least-squares adjustment.</source>
      <translation>Dess osäkerheter och tester gäller inte. Leverera en minsta-kvadratutjämning.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/tabulate.py" />
      <source>the value is rescaled</source>
      <translation>värdet är omskalat</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/tabulate.py" />
      <source>held exactly</source>
      <translation>hålls fast</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/tabulate.py" />
      <source>left out with an undetermined point</source>
      <translation>utelämnad med en obestämd punkt</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/tabulate.py" />
      <source>switched off</source>
      <translation>avstängd</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/tabulate.py" />
      <source>excluded by data snooping, then reinstated</source>
      <translation>utesluten vid data-snooping, sedan återinförd</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/tabulate.py" />
      <source>no other session checks {names}</source>
      <translation>ingen annan session kontrollerar {names}</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/tabulate.py" />
      <source>data snooping, no. {number}: {why}</source>
      <translation>data-snooping, nr {number}: {why}</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/tabulate.py" />
      <source>cannot be told apart from {others}</source>
      <translation>kan inte skiljas från {others}</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/checks/design.py" />
      <source>Known benchmarks</source>
      <translation>Kända höjdfixar</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/checks/design.py" />
      <source>Lines between two different known points or junctions</source>
      <translation>Tåg mellan två olika kända punkter eller knutpunkter</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/checks/design.py" />
      <source>all</source>
      <translation>alla</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/checks/design.py" />
      <source>at most 250 m in a working network</source>
      <translation>högst 250 m i ett bruksnät</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/checks/design.py" />
      <source>at most 1 km in a connecting network</source>
      <translation>högst 1 km i ett anslutningsnät</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/checks/design.py" />
      <source>the longest is {length:.0f} m</source>
      <translation>det längsta är {length:.0f} m</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/checks/design.py" />
      <source>Length of sections</source>
      <translation>Fixhållens längd</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/checks/design.py" />
      <source>Lines of about equal length</source>
      <translation>Ungefär lika långa tåg</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/checks/design.py" />
      <source>{least:.2f} to {most:.2f} km</source>
      <translation>{least:.2f} till {most:.2f} km</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/checks/design.py" />
      <source>within a factor {factor:g} of the median</source>
      <translation>inom en faktor {factor:g} från medianen</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/checks/design.py" />
      <source>the shortest is {length:.0f} m</source>
      <translation>den kortaste är {length:.0f} m</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/checks/design.py" />
      <source>at least {length:.0f} m</source>
      <translation>minst {length:.0f} m</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/checks/design.py" />
      <source>Length of sides</source>
      <translation>Sidlängder</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/checks/design.py" />
      <source>New points in a traverse</source>
      <translation>Nypunkter i ett polygontåg</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/checks/design.py" />
      <source>up to {count}</source>
      <translation>upp till {count}</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/checks/design.py" />
      <source>at most {count}</source>
      <translation>högst {count}</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/checks/design.py" />
      <source>Cross-ties</source>
      <translation>Tvärtåg</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/checks/design.py" />
      <source>{count} missing</source>
      <translation>{count} saknas</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/checks/design.py" />
      <source>between parallel traverses closer than a third of their length</source>
      <translation>mellan parallella tåg som ligger närmare varandra än en tredjedel av sin längd</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/checks/judging.py" />
      <source>The stated uncertainties cannot meet these limits: they give {factor:.1f} times what HMK's table presumes.</source>
      <translation>De angivna osäkerheterna kan inte klara dessa gränser: de ger {factor:.1f} gånger vad HMK:s tabell förutsätter.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/checks/judging.py" />
      <source>of {count}: {first} within I, {second} within II, {third} within III</source>
      <translation>av {count}: {first} inom I, {second} inom II, {third} inom III</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/checks/judging.py" />
      <source>2/3 within I, 95 % within II, all within III</source>
      <translation>2/3 inom I, 95 % inom II, alla inom III</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/checks/means.py" />
      <source>Without zenith angles, each target's first reading in a set is taken as face 1 at {stations}. If the faces alternate, some means are 200 gon wrong.</source>
      <translation>Utan zenitvinklar tas den första avläsningen mot varje objekt i en sats som cirkelläge 1 vid {stations}. Om cirkellägena växlar blir vissa medeltal 200 gon fel.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/checks/repeats.py" />
      <source>{count} readings</source>
      <translation>{count} avläsningar</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/checks/run.py" />
      <source>With no point on the map, baselines are tested in 3D only, not as north, east and up.</source>
      <translation>Utan någon punkt i kartplanet testas baslinjerna bara i 3D, inte i norr, öst och upp.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/checks/run.py" />
      <source>With neither u nor length_km, these are not checked: {names}.</source>
      <translation>De här kontrolleras inte, eftersom både u och length_km saknas: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/criteria.py" />
      <source>smallest b/a {least:.2f}</source>
      <translation>minsta b/a {least:.2f}</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/criteria.py" />
      <source>Near-circular ellipses</source>
      <translation>Nära cirkulära ellipser</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/criteria.py" />
      <source>New points inside the control points</source>
      <translation>Nypunkter innanför utgångspunkterna</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/criteria.py" />
      <source>{count} outside</source>
      <translation>{count} utanför</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/criteria.py" />
      <source>{count} of {total} lines miss it.</source>
      <translation>{count} av {total} tåg klarar det inte.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/criteria.py" />
      <source>{count} of {total} observations miss it.</source>
      <translation>{count} av {total} mätningar klarar inte kravet.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/criteria.py" />
      <source>k of each line</source>
      <translation>k för varje tåg</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/criteria.py" />
      <source>k of each observation</source>
      <translation>Individuella k-tal</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/criteria.py" />
      <source>smallest {least:.2f}</source>
      <translation>minsta {least:.2f}</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/criteria.py" />
      <source>at least {target:g}</source>
      <translation>minst {target:g}</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/criteria.py" />
      <source>largest {most:.1f} u</source>
      <translation>största {most:.1f} u</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/criteria.py" />
      <source>unbounded</source>
      <translation>obegränsat</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/criteria.py" />
      <source>at most {limit} u</source>
      <translation>högst {limit} u</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/criteria.py" />
      <source>Balance of directions and distances</source>
      <translation>Balans mellan riktningar och längder</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/criteria.py" />
      <source>within a factor {largest_imbalance:g}</source>
      <translation>inom en faktor {largest_imbalance:g}</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/criteria.py" />
      <source>only one of them is planned</source>
      <translation>bara det ena är planerat</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/criteria.py" />
      <source>{across:.1f} mm across, {along:.1f} mm along</source>
      <translation>{across:.1f} mm i tvärled, {along:.1f} mm i längsled</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/criteria.py" />
      <source>{turning} directions, {measuring} distances.</source>
      <translation>{turning} riktningar, {measuring} längder.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/design.py" />
      <source>flat ellipse</source>
      <translation>avlång ellips</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/design.py" />
      <source>outside the control</source>
      <translation>utanför utgångspunkterna</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/design.py" />
      <source>flat ellipse, outside the control</source>
      <translation>avlång ellips, utanför utgångspunkterna</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/planned.py" />
      <source>A plan needs a position for each point, and these have none: {names}.</source>
      <translation>En mätplan kräver ett läge för varje punkt, och det saknas för de här: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/sessions.py" />
      <source>A baseline needs at least two receivers.</source>
      <translation>En baslinje kräver minst två mottagare.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/sessions.py" />
      <source>Session {name} needs at least two points.</source>
      <translation>Session {name} behöver minst två punkter.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/sessions.py" />
      <source>A session plan needs at least two points with a position.</source>
      <translation>En sessionsplan behöver minst två punkter med läge.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/sights.py" />
      <source>A range of {reach:g} m gives over {limit:,} sights. Shorten it.</source>
      <translation>En räckvidd på {reach:g} m ger över {limit} sikter. Minska den.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/carry.py" />
      <source>free adjustment, {why}</source>
      <translation>fri utjämning, {why}</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>under 2</source>
      <translation>färre än 2</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>{count} points</source>
      <translation>{count} punkter</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>more are needed</source>
      <translation>fler behövs</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>Too few control points to test.</source>
      <translation>För få utgångspunkter för ett test.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>Released: {names}.</source>
      <translation>Frisläppta: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>Flagged and kept: {names}.</source>
      <translation>Flaggade men behållna: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>Their misfits are no larger than the measurements can give.</source>
      <translation>Deras avvikelser är inte större än vad mätningarna kan ge.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>{released} released and {flagged} flagged of {total}</source>
      <translation>{released} frisläppta och {flagged} flaggade av {total}</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>T at most {t_limit:.2f}</source>
      <translation>T högst {t_limit:.2f}</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>Fit: scale</source>
      <translation>Inpassning: skala</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>not tested</source>
      <translation>inte testad</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>needs 3 points</source>
      <translation>kräver 3 punkter</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>within {quotient_limit:.2f} u</source>
      <translation>inom {quotient_limit:.2f} u</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>Significant, so the distances are rescaled by it.</source>
      <translation>Signifikant, så längderna skalas om med den.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>Significant, but the instrument knows the scale better than the control points do, so the distances are not rescaled.</source>
      <translation>Signifikant, men instrumentet känner skalan bättre än utgångspunkterna, så längderna skalas inte om.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>Significant, but the fitted network keeps its own scale.</source>
      <translation>Signifikant, men det inpassade nätet behåller sin egen skala.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>Significant, and the distances are not rescaled.</source>
      <translation>Signifikant, och längderna skalas inte om.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>at most {allowed_rise} × {before:.3f}</source>
      <translation>högst {allowed_rise} × {before:.3f}</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>Connection: u0 fixed against free (8.2)</source>
      <translation>Anslutning: u0 i fast mot fri utjämning (8.2)</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>The control points are less certain than the new points.</source>
      <translation>Utgångspunkterna har högre lägesosäkerhet än nypunkterna.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>The control points and the new points are about equally certain.</source>
      <translation>Utgångspunkterna och nypunkterna har ungefär samma lägesosäkerhet.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>The control points are more certain than the new points.</source>
      <translation>Utgångspunkterna har lägre lägesosäkerhet än nypunkterna.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>Connection: u0 of the fit against the local uncertainty (8.3)</source>
      <translation>Anslutning: inpassningens u0 mot den lokala lägesosäkerheten (8.3)</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>below or about {local_uncertainty:.1f} mm</source>
      <translation>under eller omkring {local_uncertainty:.1f} mm</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/control_fit.py" />
      <source>off by {misfit:.0f} mm</source>
      <translation>avviker {misfit:.0f} mm</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/control_fit.py" />
      <source>T = {t:.1f} &gt; {t_limit:.2f}, off by {misfit:.0f} mm</source>
      <translation>T = {t:.1f} &gt; {t_limit:.2f}, avviker {misfit:.0f} mm</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/readings.py" />
      <source>check of the readings: {why}</source>
      <translation>kontroll av avläsningarna: {why}</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/readings.py" />
      <source>They contradict their repeats and the rest of the network.</source>
      <translation>De motsäger sina upprepningar och resten av nätet.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/readings.py" />
      <source>Readings excluded before the means</source>
      <translation>Avläsningar uteslutna före medeltalen</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/result.py" />
      <source>The network has a shape, but too few control points to place it.</source>
      <translation>Nätet har en form, men för få utgångspunkter för att placeras.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/steps.py" />
      <source>the only sight to a doubtful mark</source>
      <translation>enda sikten mot en tveksam punkt</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/steps.py" />
      <source>The control points differ from the measurements in scale, by {scale:+.0f} ± {u:.0f} ppm. The instrument knows the scale better than they do.</source>
      <translation>Utgångspunkterna avviker från mätningarna i skala, med {scale:+.0f} ± {u:.0f} ppm. Instrumentet känner skalan bättre än de.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/steps.py" />
      <source>Nothing more is excluded in the fixed adjustment. Its large residuals are in observations that passed the free one, so they come from the control points.</source>
      <translation>Inget mer utesluts i den fasta utjämningen. Dess stora förbättringar gäller mätningar som godkändes i den fria, så de beror på utgångspunkterna.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/verdicts.py" />
      <source>Free</source>
      <translation>Fri</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/verdicts.py" />
      <source>Fit: control points in plane</source>
      <translation>Inpassning: utgångspunkter i plan</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/verdicts.py" />
      <source>Fit: control points in height</source>
      <translation>Inpassning: utgångspunkter i höjd</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/verdicts.py" />
      <source>There are too few control points to connect the network to.</source>
      <translation>Det finns för få utgångspunkter att ansluta nätet till.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/verdicts.py" />
      <source>Fixed</source>
      <translation>Fast</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/verdicts.py" />
      <source>This step only informs, since the result is the fitted network.</source>
      <translation>Det här steget är bara till upplysning, eftersom resultatet är det inpassade nätet.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/verdicts.py" />
      <source>There is too little redundancy to say whether the control points are good enough.</source>
      <translation>Överbestämningarna är för få för att avgöra om utgångspunkterna är tillräckligt bra.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/verdicts.py" />
      <source>The control points strain the network, and these are flagged: {points}. Check them and release those that have moved, or use the fitted free network.</source>
      <translation>Utgångspunkterna ger spänningar i nätet, och de här är flaggade: {points}. Kontrollera dem och frisläpp dem som har rubbats, eller använd det inpassade fria nätet.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/verdicts.py" />
      <source>The control points are good enough for a fixed adjustment too.</source>
      <translation>Utgångspunkterna duger även för en fast utjämning.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/verdicts.py" />
      <source>The control points are good enough: use the fixed adjustment.</source>
      <translation>Utgångspunkterna är tillräckligt bra: använd den fasta utjämningen.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/verdicts.py" />
      <source>The control points do not strain the network, but agree with it less well than its neighbouring points do. Use the fixed adjustment, unless the local shape matters most: then the fitted free network.</source>
      <translation>Utgångspunkterna ger inga spänningar i nätet, men stämmer sämre med det än dess grannpunkter gör inbördes. Använd den fasta utjämningen, om inte den lokala formen är viktigast: välj då det inpassade fria nätet.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/verdicts.py" />
      <source>The control points are less certain than the new network, and a fixed adjustment strains it. Use the fitted free network, unless the points must agree with them.</source>
      <translation>Utgångspunkterna är osäkrare än det nya nätet, och en fast utjämning ger spänningar i det. Använd det inpassade fria nätet, om inte punkterna måste stämma med utgångspunkterna.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/verdicts.py" />
      <source>Adjustment</source>
      <translation>Utjämning</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/verdicts.py" />
      <source>Check the known points {names}.</source>
      <translation>Kontrollera de kända punkterna {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/verdicts.py" />
      <source>Measure again: {names}.</source>
      <translation>Mät om: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/verdicts.py" />
      <source>Look for an error along: {names}.</source>
      <translation>Sök efter ett fel längs: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/verdicts.py" />
      <source>The network as a whole fits too poorly, although no single misclosure stands out. Look at the flagged observations and at the weights.</source>
      <translation>Nätet som helhet stämmer för dåligt, trots att inget enskilt slutningsfel sticker ut. Se över de flaggade mätningarna och vikterna.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/verdicts.py" />
      <source>No misclosure is larger than chance gives: use the adjustment.</source>
      <translation>Inget slutningsfel är större än slumpen ger: använd utjämningen.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/verdicts.py" />
      <source>The network has no loop and no line between known points, so nothing is checked.</source>
      <translation>Nätet har varken slingor eller tåg mellan kända punkter, så inget kontrolleras.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/verdicts.py" />
      <source>Check the readings of {names}, which contradict each other.</source>
      <translation>Kontrollera avläsningarna för {names}, som motsäger varandra.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/verdicts.py" />
      <source>The adjustment tests the same observations, and decides.</source>
      <translation>Utjämningen testar samma mätningar, och avgör.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/verdicts.py" />
      <source>Do not use the result yet. {text} {remedy}</source>
      <translation>Använd inte resultatet ännu. {text} {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/verdicts.py" />
      <source>These control points are wrong, and released: {names}. As for the rest: {advice}</source>
      <translation>Dessa utgångspunkter är felaktiga och har frisläppts: {names}. I övrigt: {advice}</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/verdicts.py" />
      <source>Do not use the result yet. {text}</source>
      <translation>Använd inte resultatet än. {text}</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/verdicts.py" />
      <source>There is no fixed adjustment, so the result is the free network. {error}</source>
      <translation>Det finns ingen fast utjämning, så resultatet är det fria nätet. {error}</translation>
    </message>
    <message>
      <location filename="../engine/network/input/baselines.py" />
      <source>Baselines need a map projection, and at least one point with coordinates.</source>
      <translation>Baslinjer kräver en kartprojektion och minst en punkt med koordinater.</translation>
    </message>
    <message>
      <location filename="../engine/network/input/baselines.py" />
      <source>the value is missing</source>
      <translation>värdet saknas</translation>
    </message>
    <message>
      <location filename="../engine/network/input/baselines.py" />
      <source>the covariance matrix is not positive definite</source>
      <translation>kovariansmatrisen är inte positivt definit</translation>
    </message>
    <message>
      <location filename="../engine/network/input/corrections.py" />
      <source>corrected</source>
      <translation>rättad</translation>
    </message>
    <message>
      <location filename="../engine/network/input/corrections.py" />
      <source>A correction's action is one of {names}.</source>
      <translation>En rättelses action ska vara en av {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/input/corrections.py" />
      <source>The correction '{action}' needs obs_ids and {count} in points. Only 'height' has a change, which it must have.</source>
      <translation>Rättelsen '{action}' ska ha obs_ids och {count} i points. Bara 'height' har change, och måste ha det.</translation>
    </message>
    <message>
      <location filename="../engine/network/input/corrections.py" />
      <source>This is not a correction: {text} ({error})</source>
      <translation>Detta är ingen rättelse: {text} ({error})</translation>
    </message>
    <message>
      <location filename="../engine/network/input/corrections.py" />
      <source>{point} and {other} are swapped in observations {rows}</source>
      <translation>{point} och {other} byter plats i mätningarna {rows}</translation>
    </message>
    <message>
      <location filename="../engine/network/input/corrections.py" />
      <source>{point} is renamed {other} in observations {rows}</source>
      <translation>{point} döps om till {other} i mätningarna {rows}</translation>
    </message>
    <message>
      <location filename="../engine/network/input/corrections.py" />
      <source>At {point}, observation {rows} is turned by 200 gon</source>
      <translation>Vid {point} vrids mätning {rows} 200 gon</translation>
    </message>
    <message>
      <location filename="../engine/network/input/corrections.py" />
      <source>At {point}, observations {rows} form a set of their own</source>
      <translation>Vid {point} bildar mätningarna {rows} en egen sats</translation>
    </message>
    <message>
      <location filename="../engine/network/input/corrections.py" />
      <source>The height above {point} is changed by {change:+.1f} mm in observations {rows}</source>
      <translation>Höjden över {point} ändras med {change:+.1f} mm i mätningarna {rows}</translation>
    </message>
    <message>
      <location filename="../engine/network/input/corrections.py" />
      <source>there is no {names}</source>
      <translation>{names} finns inte</translation>
    </message>
    <message>
      <location filename="../engine/network/input/corrections.py" />
      <source>it does not apply to {names}</source>
      <translation>den kan inte tillämpas på {names}</translation>
    </message>
    <message>
      <location filename="../engine/network/input/corrections.py" />
      <source>an antenna height needs the CRS</source>
      <translation>en antennhöjd kräver ett koordinatsystem</translation>
    </message>
    <message>
      <location filename="../engine/network/input/corrections.py" />
      <source>The correction '{correction}' cannot be made: {problem}.</source>
      <translation>Rättelsen '{correction}' kan inte göras: {problem}.</translation>
    </message>
    <message>
      <location filename="../engine/network/input/correlations.py" />
      <source>no observation has the obs_id '{name}'</source>
      <translation>ingen mätning har obs_id '{name}'</translation>
    </message>
    <message>
      <location filename="../engine/network/input/correlations.py" />
      <source>it is given twice, with different values</source>
      <translation>den anges två gånger, med olika värden</translation>
    </message>
    <message>
      <location filename="../engine/network/input/correlations.py" />
      <source>a variance must be above 0</source>
      <translation>en varians måste vara större än 0</translation>
    </message>
    <message>
      <location filename="../engine/network/input/correlations.py" />
      <source>an observation that is held exactly has none</source>
      <translation>en mätning som hålls fast har ingen</translation>
    </message>
    <message>
      <location filename="../engine/network/input/correlations.py" />
      <source>the variance is not the square of the observation's u</source>
      <translation>variansen är inte kvadraten på mätningens u</translation>
    </message>
    <message>
      <location filename="../engine/network/input/correlations.py" />
      <source>Covariance of {name_a} and {name_b}: {problem}.</source>
      <translation>Kovariansen mellan {name_a} och {name_b}: {problem}.</translation>
    </message>
    <message>
      <location filename="../engine/network/input/indexing.py" />
      <source>baselines belong in a table of their own</source>
      <translation>baslinjer hör hemma i en egen tabell</translation>
    </message>
    <message>
      <location filename="../engine/network/input/indexing.py" />
      <source>These have u = 0, and are held exactly: {names}.</source>
      <translation>Dessa har u = 0 och hålls fasta: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/input/indexing.py" />
      <source>A zenith angle straight up or down cannot be adjusted, so these are left out: {rows}. Give a plumb line as delta_north and delta_east of 0.</source>
      <translation>En zenitvinkel rakt uppåt eller nedåt kan inte utjämnas, så de här utelämnas: {rows}. Ange en lodlinje som delta_north och delta_east med värdet 0.</translation>
    </message>
    <message>
      <location filename="../engine/network/input/indexing.py" />
      <source>a plumb sight</source>
      <translation>en lodrät sikt</translation>
    </message>
    <message>
      <location filename="../engine/network/input/indexing.py" />
      <source>a {value} point needs north and east</source>
      <translation>en punkt med rollen {value} måste ha norr och öst</translation>
    </message>
    <message>
      <location filename="../engine/network/input/indexing.py" />
      <source>a {value} height needs a value in h</source>
      <translation>en höjd med rollen {value} måste ha ett värde i h</translation>
    </message>
    <message>
      <location filename="../engine/network/input/indexing.py" />
      <source>These control points have no height, so they are new in height: {names}.</source>
      <translation>De här utgångspunkterna saknar höjd, så de är nypunkter i höjd: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/input/indexing.py" />
      <source>a weighted point needs this uncertainty</source>
      <translation>en viktad punkt måste ha den här osäkerheten</translation>
    </message>
    <message>
      <location filename="../engine/network/input/settings.py" />
      <source>What can be estimated is {names}.</source>
      <translation>Det som kan skattas är {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/input/settings.py" />
      <source>The reweighting must be one of {names}.</source>
      <translation>Omviktningen måste vara en av {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/input/settings.py" />
      <source>The scale of the distances must be a factor near 1.</source>
      <translation>Längdernas skala måste vara en faktor nära 1.</translation>
    </message>
    <message>
      <location filename="../engine/network/input/settings.py" />
      <source>The limit for exclusion must be at least 1.</source>
      <translation>Gränsen för uteslutning måste vara minst 1.</translation>
    </message>
    <message>
      <location filename="../engine/network/input/tables.py" />
      <source>{type_name}, column '{name}': {error}</source>
      <translation>{type_name}, kolumn '{name}': {error}</translation>
    </message>
    <message>
      <location filename="../engine/network/input/trigonometric.py" />
      <source>Sights that are meaned into heights cannot have covariances.</source>
      <translation>Sikter som medeltalsbildas till höjdskillnader kan inte ha kovarianser.</translation>
    </message>
    <message>
      <location filename="../engine/network/input/trigonometric.py" />
      <source>A zenith angle needs a distance along its line to give a height.</source>
      <translation>En zenitvinkel behöver en längd på samma sträcka för att ge en höjd.</translation>
    </message>
    <message>
      <location filename="../engine/network/input/validation.py" />
      <source>Point {id}</source>
      <translation>Punkt {id}</translation>
    </message>
    <message>
      <location filename="../engine/network/input/validation.py" />
      <source>Baseline {name} ({start} → {end})</source>
      <translation>Baslinje {name} ({start} → {end})</translation>
    </message>
    <message>
      <location filename="../engine/network/input/validation.py" />
      <source>Observation {observation}</source>
      <translation>Mätning {observation}</translation>
    </message>
    <message>
      <location filename="../engine/network/input/validation.py" />
      <source>{subject}, field '{column}': {problem}.</source>
      <translation>{subject}, fält '{column}': {problem}.</translation>
    </message>
    <message>
      <location filename="../engine/network/input/validation.py" />
      <source>There are {count:,} points, and the limit is {limit:,}.</source>
      <translation>Det finns {count} punkter, och gränsen är {limit}.</translation>
    </message>
    <message>
      <location filename="../engine/network/input/validation.py" />
      <source>the id is missing</source>
      <translation>id saknas</translation>
    </message>
    <message>
      <location filename="../engine/network/input/validation.py" />
      <source>Duplicate point ids: {ids}.</source>
      <translation>Punkt-id som förekommer flera gånger: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/network/input/validation.py" />
      <source>'{value}' is not a role; use {roles}</source>
      <translation>'{value}' är ingen roll; använd {roles}</translation>
    </message>
    <message>
      <location filename="../engine/network/input/validation.py" />
      <source>{value} is too large</source>
      <translation>{value} är för stort</translation>
    </message>
    <message>
      <location filename="../engine/network/input/validation.py" />
      <source>There are no observations to use.</source>
      <translation>Det finns inga mätningar att använda.</translation>
    </message>
    <message>
      <location filename="../engine/network/input/validation.py" />
      <source>There are {count:,} observations; the limit is {limit:,}.</source>
      <translation>Det finns {count} mätningar; gränsen är {limit}.</translation>
    </message>
    <message>
      <location filename="../engine/network/input/validation.py" />
      <source>Duplicate observation ids: {ids}.</source>
      <translation>Mätnings-id som förekommer flera gånger: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/network/input/validation.py" />
      <source>'{value}' is an unknown type; use {types}</source>
      <translation>'{value}' är en okänd typ; använd {types}</translation>
    </message>
    <message>
      <location filename="../engine/network/input/validation.py" />
      <source>an angle needs its back point</source>
      <translation>en vinkel måste ha ett bakåtobjekt</translation>
    </message>
    <message>
      <location filename="../engine/network/input/validation.py" />
      <source>{value} is the station itself</source>
      <translation>{value} är stationen själv</translation>
    </message>
    <message>
      <location filename="../engine/network/input/validation.py" />
      <source>{value} is also the station or the target</source>
      <translation>{value} är också stationen eller objektet</translation>
    </message>
    <message>
      <location filename="../engine/network/input/validation.py" />
      <source>an observed coordinate belongs to one point only</source>
      <translation>en mätt koordinat hör till en enda punkt</translation>
    </message>
    <message>
      <location filename="../engine/network/input/validation.py" />
      <source>a distance must be above 0</source>
      <translation>en längd måste vara större än 0</translation>
    </message>
    <message>
      <location filename="../engine/network/input/validation.py" />
      <source>the number is too large</source>
      <translation>talet är för stort</translation>
    </message>
    <message>
      <location filename="../engine/network/input/validation.py" />
      <source>the number of sets must be above 0</source>
      <translation>antalet satser måste vara större än 0</translation>
    </message>
    <message>
      <location filename="../engine/network/input/validation.py" />
      <source>the length must be above 0</source>
      <translation>längden måste vara större än 0</translation>
    </message>
    <message>
      <location filename="../engine/network/input/validation.py" />
      <source>{value} is at both ends</source>
      <translation>{value} står i båda ändar</translation>
    </message>
    <message>
      <location filename="../engine/network/input/validation.py" />
      <source>the uncertainty must be above 0</source>
      <translation>osäkerheten måste vara större än 0</translation>
    </message>
    <message>
      <location filename="../engine/network/input/validation.py" />
      <source>the uncertainty is too small or too large to compute with</source>
      <translation>osäkerheten är för liten eller för stor att räkna med</translation>
    </message>
    <message>
      <location filename="../engine/network/model/instruments.py" />
      <source>The instrument's '{name}' must be 0 or more.</source>
      <translation>Instrumentets '{name}' måste vara 0 eller större.</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>direction</source>
      <translation>riktning</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>directions</source>
      <translation>riktningar</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>angle</source>
      <translation>vinkel</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>azimuth</source>
      <translation>azimut</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>azimuths</source>
      <translation>azimuter</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>distance</source>
      <translation>längd</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>distances</source>
      <translation>längder</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>slope_distance</source>
      <translation>lutande längd</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>zenith</source>
      <translation>zenitvinkel</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>zenith angles</source>
      <translation>zenitvinklar</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>height_difference</source>
      <translation>höjdskillnad</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>height differences</source>
      <translation>höjdskillnader</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>delta_north</source>
      <translation>skillnad i norr</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>coordinate differences</source>
      <translation>koordinatskillnader</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>delta_east</source>
      <translation>skillnad i öst</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>coordinates</source>
      <translation>koordinater</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>baseline_x</source>
      <translation>baslinje X</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>baseline_y</source>
      <translation>baslinje Y</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>baseline_z</source>
      <translation>baslinje Z</translation>
    </message>
    <message>
      <location filename="../engine/network/model/unknowns.py" />
      <source>Orientation</source>
      <translation>Orientering</translation>
    </message>
    <message>
      <location filename="../engine/network/model/unknowns.py" />
      <source>Additive constant</source>
      <translation>Nollpunktskorrektion</translation>
    </message>
    <message>
      <location filename="../engine/network/model/unknowns.py" />
      <source>Check the prism constant that was set in the instrument.</source>
      <translation>Kontrollera prismakonstanten som var inställd i instrumentet.</translation>
    </message>
    <message>
      <location filename="../engine/network/model/unknowns.py" />
      <source>Scale of distances</source>
      <translation>Längdernas skala</translation>
    </message>
    <message>
      <location filename="../engine/network/model/unknowns.py" />
      <source>Check the atmospheric correction, the CRS, the heights and the geoid.</source>
      <translation>Kontrollera atmosfärskorrektionen, koordinatsystemet, höjderna och geoiden.</translation>
    </message>
    <message>
      <location filename="../engine/network/model/unknowns.py" />
      <source>Refraction coefficient</source>
      <translation>Refraktionskoefficient</translation>
    </message>
    <message>
      <location filename="../engine/network/model/unknowns.py" />
      <source>Check that the points have a CRS, and that the reductions are on.</source>
      <translation>Kontrollera att punkterna har ett koordinatsystem och att reduktionerna är påslagna.</translation>
    </message>
    <message>
      <location filename="../engine/network/model/unknowns.py" />
      <source>Scale of baselines</source>
      <translation>Baslinjernas skala</translation>
    </message>
    <message>
      <location filename="../engine/network/model/unknowns.py" />
      <source>Check the CRS and the control points.</source>
      <translation>Kontrollera koordinatsystemet och utgångspunkterna.</translation>
    </message>
    <message>
      <location filename="../engine/network/model/unknowns.py" />
      <source>Rotation of baselines about north</source>
      <translation>Baslinjernas rotation kring nordaxeln</translation>
    </message>
    <message>
      <location filename="../engine/network/model/unknowns.py" />
      <source>Rotation of baselines about east</source>
      <translation>Baslinjernas rotation kring östaxeln</translation>
    </message>
    <message>
      <location filename="../engine/network/model/unknowns.py" />
      <source>Rotation of baselines about the vertical</source>
      <translation>Baslinjernas rotation kring lodlinjen</translation>
    </message>
    <message>
      <location filename="../engine/network/solve/approximate/placement.py" />
      <source>Distances alone cannot tell a network from its mirror image. Give approximate coordinates for three points to settle which it is.</source>
      <translation>Enbart längder kan inte skilja ett nät från dess spegelbild. Ange närmekoordinater för tre punkter för att avgöra saken.</translation>
    </message>
    <message>
      <location filename="../engine/network/solve/datum.py" />
      <source>plane</source>
      <translation>plan</translation>
    </message>
    <message>
      <location filename="../engine/network/solve/datum.py" />
      <source>connect them to the rest</source>
      <translation>anslut dem till resten av nätet</translation>
    </message>
    <message>
      <location filename="../engine/network/solve/datum.py" />
      <source>choose the free datum</source>
      <translation>välj fri utjämning</translation>
    </message>
    <message>
      <location filename="../engine/network/solve/datum.py" />
      <source>A part of the network has no datum in {where}: {names}. Make some of these points fixed, weighted or datum points in {where}, or {advice}.</source>
      <translation>En del av nätet saknar datum i {where}: {names}. Gör några av punkterna till fasta punkter, viktade punkter eller datumpunkter i {where}, eller {advice}.</translation>
    </message>
    <message>
      <location filename="../engine/network/solve/datum.py" />
      <source>A part of the network has no datum for its {what}: {names}. Add a fixed, weighted or datum point there, or an observation that holds it, or choose the free datum.</source>
      <translation>En del av nätet saknar datum för {what}: {names}. Lägg där till en fast punkt, en viktad punkt, en datumpunkt eller en mätning som låser delen, eller välj fri utjämning.</translation>
    </message>
    <message>
      <location filename="../engine/network/solve/misreadings.py" />
      <source>The uncertainties around {names} differ too much to compute with. Raise the smallest ones, or fix the points instead.</source>
      <translation>Osäkerheterna kring {names} är för olika för att räkna med. Höj de minsta, eller håll punkterna fasta i stället.</translation>
    </message>
    <message>
      <location filename="../engine/network/solve/misreadings.py" />
      <source>The observations do not fit the points</source>
      <translation>Mätningarna passar inte ihop med punkterna</translation>
    </message>
    <message>
      <location filename="../engine/network/solve/misreadings.py" />
      <source>{what}. These observations fit worst: {names}. {advice}</source>
      <translation>{what}. De här mätningarna passar sämst: {names}. {advice}</translation>
    </message>
    <message>
      <location filename="../engine/network/solve/misreadings.py" />
      <source>They fit if north and east are swapped in the points, or if the angles run anticlockwise.</source>
      <translation>De passar om norr och öst kastas om för punkterna, eller om vinklarna räknas moturs.</translation>
    </message>
    <message>
      <location filename="../engine/network/solve/misreadings.py" />
      <source>They fit if the angles are in degrees, and not in gon.</source>
      <translation>De passar om vinklarna är i grader och inte i gon.</translation>
    </message>
    <message>
      <location filename="../engine/network/solve/misreadings.py" />
      <source>They fit if the angles are in gon, and not in degrees.</source>
      <translation>De passar om vinklarna är i gon och inte i grader.</translation>
    </message>
    <message>
      <location filename="../engine/network/solve/problem.py" />
      <source>The observations determine none of the new points: {names}. They need more observations, or approximate coordinates if two positions fit.</source>
      <translation>Mätningarna bestämmer ingen av nypunkterna: {names}. Det behövs fler mätningar, eller närmekoordinater om två lägen passar.</translation>
    </message>
    <message>
      <location filename="../engine/network/solve/problem.py" />
      <source>The map projection is mirrored, or its scale is off by more than 1 %, at {names}. Check the CRS and that north and east are not swapped, or switch off the reductions.</source>
      <translation>Kartprojektionen är spegelvänd, eller har ett skalfel på mer än 1 %, vid {names}. Kontrollera koordinatsystemet och att norr och öst inte är omkastade, eller stäng av reduktionerna.</translation>
    </message>
    <message>
      <location filename="../engine/network/solve/problem.py" />
      <source>The geoid model has no value at {names}.</source>
      <translation>Geoidmodellen saknar värde vid {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/solve/weights.py" />
      <source>give u, or the line's length in length_km</source>
      <translation>ange u, eller tågets längd i length_km</translation>
    </message>
    <message>
      <location filename="../engine/network/solve/weights.py" />
      <source>this type has no instrument model, so it needs its own u</source>
      <translation>typen saknar instrumentmodell och måste ha ett eget u</translation>
    </message>
    <message>
      <location filename="../engine/network/solve/weights.py" />
      <source>it is empty, and the instrument's uncertainties are 0</source>
      <translation>det är tomt, och instrumentets osäkerheter är 0</translation>
    </message>
    <message>
      <location filename="../engine/network/solve/weights.py" />
      <source>{width:,} observations are correlated with each other, and the limit is {limit:,}: {names}.</source>
      <translation>{width} mätningar är inbördes korrelerade, och gränsen är {limit}: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/solve/weights.py" />
      <source>The covariances between observations {names} are impossible: they are too large for the observations' uncertainties. Check their units.</source>
      <translation>Kovarianserna mellan mätningarna {names} är omöjliga: de är för stora för mätningarnas osäkerheter. Kontrollera enheterna.</translation>
    </message>
    <message>
      <location filename="../engine/network/solve/weights.py" />
      <source>A session's full covariance matrix has no room for trivial baselines.</source>
      <translation>En sessions fullständiga kovariansmatris rymmer inga triviala baslinjer.</translation>
    </message>
    <message>
      <location filename="../engine/sparse/structure.py" />
      <source>The network is too large or too densely connected: solving it would take {size:.0f} GB. Adjust it in parts.</source>
      <translation>Nätet är för stort eller för tätt sammanbundet: lösningen skulle kräva {size:.0f} GB. Utjämna det i delar.</translation>
    </message>
    <message>
      <location filename="../engine/transform/build.py" />
      <source>An edited or trimmed mesh works only with interpolation in triangles.</source>
      <translation>Ett redigerat eller beskuret triangelnät fungerar bara med interpolation i trianglar.</translation>
    </message>
    <message>
      <location filename="../engine/transform/build.py" />
      <source>The seven-parameter fit takes no residual model.</source>
      <translation>Sjuparameterinpassningen kan inte ha någon restfelsmodell.</translation>
    </message>
    <message>
      <location filename="../engine/transform/build.py" />
      <source>A point there is wrong, or two ids are mixed up: correct or exclude it.</source>
      <translation>En punkt där är fel, eller så är två id förväxlade: rätta eller uteslut den.</translation>
    </message>
    <message>
      <location filename="../engine/transform/build.py" />
      <source>If they are slivers along the edge, trim the slivers or edit the mesh.</source>
      <translation>Om det är smala trianglar längs kanten, ta bort dem eller redigera triangelnätet.</translation>
    </message>
    <message>
      <location filename="../engine/transform/build.py" />
      <source>If they are slivers along the edge, exclude the middle point of each.</source>
      <translation>Om det är smala trianglar längs kanten, uteslut den mellersta punkten i var och en.</translation>
    </message>
    <message>
      <location filename="../engine/transform/build.py" />
      <source>The polynomial's degree may also be too high.</source>
      <translation>Polynomets grad kan också vara för hög.</translation>
    </message>
    <message>
      <location filename="../engine/transform/build.py" />
      <source>These triangles fold over, so that the map would overlap itself: {names}.</source>
      <translation>De här trianglarna viker sig, så att kartan skulle överlappa sig själv: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/transform/build.py" />
      <source>Each triangle of the mesh needs three ids.</source>
      <translation>Varje triangel i triangelnätet måste ha tre id.</translation>
    </message>
    <message>
      <location filename="../engine/transform/build.py" />
      <source>The mesh has corners at {names}, which the fit does not use. Take them out of the mesh, or do not exclude them.</source>
      <translation>Triangelnätet har hörn i {names}, som inpassningen inte använder. Ta bort dem ur triangelnätet, eller låt bli att utesluta dem.</translation>
    </message>
    <message>
      <location filename="../engine/transform/control.py" />
      <source>source</source>
      <translation>frånsystemet</translation>
    </message>
    <message>
      <location filename="../engine/transform/control.py" />
      <source>target</source>
      <translation>tillsystemet</translation>
    </message>
    <message>
      <location filename="../engine/transform/control.py" />
      <source>The {name} needs a row of two or three coordinates for each id.</source>
      <translation>I {name} måste varje id ha en rad med två eller tre koordinater.</translation>
    </message>
    <message>
      <location filename="../engine/transform/control.py" />
      <source>These control points lack a {name} coordinate: {names}.</source>
      <translation>De här passpunkterna saknar en koordinat i {name}: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/transform/control.py" />
      <source>Either both the source and the target have heights, or neither.</source>
      <translation>Antingen ska både från- och tillsystemet ha höjder, eller inget av dem.</translation>
    </message>
    <message>
      <location filename="../engine/transform/control.py" />
      <source>the control points</source>
      <translation>passpunkterna</translation>
    </message>
    <message>
      <location filename="../engine/transform/control.py" />
      <source>Duplicate ids in {where}: {names}. Each point needs an id of its own.</source>
      <translation>Id som förekommer flera gånger bland {where}: {names}. Varje punkt måste ha ett eget id.</translation>
    </message>
    <message>
      <location filename="../engine/transform/control.py" />
      <source>Too few control points: {what} needs 3, and there are {count} ({names}).</source>
      <translation>För få passpunkter: {what} kräver 3, och det finns {count} ({names}).</translation>
    </message>
    <message>
      <location filename="../engine/transform/control.py" />
      <source>The control points are collinear: {names} lie on one line, and {what} needs a point beside it.</source>
      <translation>Passpunkterna är kolinjära: {names} ligger på en linje, och {what} kräver en punkt vid sidan av den.</translation>
    </message>
    <message>
      <location filename="../engine/transform/control.py" />
      <source>Control points at the same place have different targets: {names}. Correct or exclude one of them.</source>
      <translation>Passpunkter på samma plats har olika koordinater i tillsystemet: {names}. Rätta eller uteslut en av dem.</translation>
    </message>
    <message>
      <location filename="../engine/transform/control.py" />
      <source>The target is a mirror image of the source (points {names}). North and east are probably swapped in one of them, or one axis has the opposite sign.</source>
      <translation>Tillsystemet är en spegelbild av frånsystemet (punkterna {names}). Norr och öst är troligen omkastade i det ena, eller så har en axel omvänt tecken.</translation>
    </message>
    <message>
      <location filename="../engine/transform/fit.py" />
      <source>The significance level must lie between 0 and 1.</source>
      <translation>Signifikansnivån måste ligga mellan 0 och 1.</translation>
    </message>
    <message>
      <location filename="../engine/transform/fit.py" />
      <source>This fit needs a height in both systems for every control point.</source>
      <translation>Den här inpassningen kräver höjd i båda systemen för varje passpunkt.</translation>
    </message>
    <message>
      <location filename="../engine/transform/fit.py" />
      <source>Cannot exclude {names}: no such control point.</source>
      <translation>Kan inte utesluta {names}: någon sådan passpunkt finns inte.</translation>
    </message>
    <message>
      <location filename="../engine/transform/fit.py" />
      <source>The same point as {first}</source>
      <translation>Samma punkt som {first}</translation>
    </message>
    <message>
      <location filename="../engine/transform/fit.py" />
      <source>Data snooping: T = {t:.2f} &gt; {t_limit:.2f}</source>
      <translation>Data-snooping: T = {t:.2f} &gt; {t_limit:.2f}</translation>
    </message>
    <message>
      <location filename="../engine/transform/fit.py" />
      <source>These points repeat others, and count only once: {names}.</source>
      <translation>De här punkterna upprepar andra och räknas bara en gång: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/transform/fit.py" />
      <source>The fit has no redundancy: a wrong control point cannot be noticed.</source>
      <translation>Inpassningen saknar överbestämningar: en felaktig passpunkt kan inte upptäckas.</translation>
    </message>
    <message>
      <location filename="../engine/transform/fit.py" />
      <source>{points} excluded, where table 7.b advises at most {allowed}.</source>
      <translation>{points} har uteslutits, där tabell 7.b rekommenderar högst {allowed}.</translation>
    </message>
    <message>
      <location filename="../engine/transform/fit.py" />
      <source>Flagged and still in use: {names}.</source>
      <translation>Flaggade men fortfarande med: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/transform/fit.py" />
      <source>Table 7.b allows no more exclusions than {allowed}.</source>
      <translation>Tabell 7.b tillåter inte fler uteslutningar än {allowed}.</translation>
    </message>
    <message>
      <location filename="../engine/transform/fit.py" />
      <source>Neighbours were excluded together ({names}). Look for a common cause: the network may be distorted there, and the points right.</source>
      <translation>Grannpunkter har uteslutits tillsammans ({names}). Sök efter en gemensam orsak: nätet kan vara deformerat där och punkterna riktiga.</translation>
    </message>
    <message>
      <location filename="../engine/transform/fit.py" />
      <source>The systems differ in scale by a factor {scale:.4f}. Check the units.</source>
      <translation>Systemen skiljer sig i skala med en faktor {scale:.4f}. Kontrollera enheterna.</translation>
    </message>
    <message>
      <location filename="../engine/transform/fit.py" />
      <source>The fit turns the points upside down. Check for swapped axes.</source>
      <translation>Inpassningen vänder punkterna upp och ned. Kontrollera om axlarna är omkastade.</translation>
    </message>
    <message>
      <location filename="../engine/transform/fit.py" />
      <source>The systems differ in rotation or scale, which this fit leaves out. Whatever lies outside the control points will be wrong; Helmert avoids that.</source>
      <translation>Systemen skiljer sig i vridning eller skala, vilket den här inpassningen bortser från. Allt utanför passpunkterna blir fel; det undviks med Helmert.</translation>
    </message>
    <message>
      <location filename="../engine/transform/interpolators/pointwise.py" />
      <source>The search radius must be greater than zero.</source>
      <translation>Sökradien måste vara större än noll.</translation>
    </message>
    <message>
      <location filename="../engine/transform/interpolators/spline.py" />
      <source>A thin-plate spline takes at most {limit} control points, and there are {count}. Use triangles or natural neighbour.</source>
      <translation>En thin plate spline klarar högst {limit} passpunkter, och det finns {count}. Använd trianglar eller natural neighbour.</translation>
    </message>
    <message>
      <location filename="../engine/transform/interpolators/spline.py" />
      <source>The thin-plate spline misses the control points {names}. It does so where points lie very close together and disagree.</source>
      <translation>Thin plate spline missar passpunkterna {names}. Det händer där punkter ligger mycket tätt och motsäger varandra.</translation>
    </message>
    <message>
      <location filename="../engine/transform/inverse.py" />
      <source>has no inverse in this model. It lies too far outside the control points, or on a seam outside an edited mesh</source>
      <translation>har ingen invers i den här modellen. Den ligger för långt utanför passpunkterna, eller på en skarv utanför ett redigerat triangelnät</translation>
    </message>
    <message>
      <location filename="../engine/transform/mesh.py" />
      <source>a residual model</source>
      <translation>en restfelsmodell</translation>
    </message>
    <message>
      <location filename="../engine/transform/mesh.py" />
      <source>Control points lie too close to others to form triangles: {names}.</source>
      <translation>Passpunkter ligger för nära andra för att bilda trianglar: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/transform/mesh_checks.py" />
      <source>The mesh has no triangles.</source>
      <translation>Triangelnätet har inga trianglar.</translation>
    </message>
    <message>
      <location filename="../engine/transform/mesh_checks.py" />
      <source>These triangles have no area: {names}.</source>
      <translation>De här trianglarna saknar area: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/transform/mesh_checks.py" />
      <source>The mesh has overlapping triangles: {names}.</source>
      <translation>Triangelnätet har överlappande trianglar: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/transform/mesh_checks.py" />
      <source>The mesh has a gap at {names}. Fill it with triangles.</source>
      <translation>Triangelnätet har en lucka vid {names}. Fyll den med trianglar.</translation>
    </message>
    <message>
      <location filename="../engine/transform/mesh_checks.py" />
      <source>No triangle has a corner at {names}. Join them to the mesh, or exclude them.</source>
      <translation>Ingen triangel har ett hörn i {names}. Anslut punkterna till triangelnätet, eller uteslut dem.</translation>
    </message>
    <message>
      <location filename="../engine/transform/model.py" />
      <source>Pointwise affine has no inverse: it is discontinuous, so some places are reached twice and others never. Fit a model in the other direction instead.</source>
      <translation>Punktvis affin saknar invers: den är diskontinuerlig, så vissa platser nås två gånger och andra aldrig. Passa i stället in en modell i motsatt riktning.</translation>
    </message>
    <message>
      <location filename="../engine/transform/model.py" />
      <source>Points must be rows of north, east and perhaps height.</source>
      <translation>Punkter måste vara rader med norr, öst och eventuellt höjd.</translation>
    </message>
    <message>
      <location filename="../engine/transform/model.py" />
      <source>is not a real place</source>
      <translation>är ingen verklig plats</translation>
    </message>
    <message>
      <location filename="../engine/transform/model.py" />
      <source>This model needs heights, and the points have none.</source>
      <translation>Modellen kräver höjder, och punkterna har inga.</translation>
    </message>
    <message>
      <location filename="../engine/transform/model.py" />
      <source>has no height, which 3D needs</source>
      <translation>saknar höjd, vilket krävs i 3D</translation>
    </message>
    <message>
      <location filename="../engine/transform/model_file.py" />
      <source>{name} is damaged: the entry {error} is missing.</source>
      <translation>{name} är skadad: posten {error} saknas.</translation>
    </message>
    <message>
      <location filename="../engine/transform/model_file.py" />
      <source>{name} is damaged. {error}</source>
      <translation>{name} är skadad. {error}</translation>
    </message>
    <message>
      <location filename="../engine/transform/model_file.py" />
      <source>{name} is damaged: {error}.</source>
      <translation>{name} är skadad: {error}.</translation>
    </message>
    <message>
      <location filename="../engine/transform/model_file.py" />
      <source>A model of both plane and height can be written only as tinshift.</source>
      <translation>En modell för både plan och höjd kan bara skrivas som tinshift.</translation>
    </message>
    <message>
      <location filename="../engine/transform/model_file.py" />
      <source>{name} is neither a Stomnat model nor a PROJ tinshift file.</source>
      <translation>{name} är varken en Stomnat-modell eller en tinshift-fil för PROJ.</translation>
    </message>
    <message>
      <location filename="../engine/transform/model_file.py" />
      <source>{name} has format version {found!r}, and this Stomnat reads version {version}. It is damaged, or needs a newer Stomnat.</source>
      <translation>{name} har formatversion {found!r}, och den här Stomnat läser version {version}. Filen är skadad eller kräver en nyare Stomnat.</translation>
    </message>
    <message>
      <location filename="../engine/transform/model_file.py" />
      <source>{name} is damaged or has been edited: its checksum does not match. Make the model again. If the edit is deliberate, delete the entry 'checksum' from the file.</source>
      <translation>{name} är skadad eller har redigerats: kontrollsumman stämmer inte. Skapa modellen på nytt. Om ändringen är avsiktlig, ta bort posten 'checksum' ur filen.</translation>
    </message>
    <message>
      <location filename="../engine/transform/model_file.py" />
      <source>Its control points have no heights.</source>
      <translation>Dess passpunkter saknar höjder.</translation>
    </message>
    <message>
      <location filename="../engine/transform/model_file.py" />
      <source>Its 'radius' is not positive.</source>
      <translation>Dess 'radius' är inte positiv.</translation>
    </message>
    <message>
      <location filename="../engine/transform/model_file.py" />
      <source>Its 'matrix' mirrors or flattens the map.</source>
      <translation>Dess 'matrix' spegelvänder eller plattar till kartan.</translation>
    </message>
    <message>
      <location filename="../engine/transform/model_file.py" />
      <source>Natural neighbour needs Delaunay triangles, and these are not.</source>
      <translation>Natural neighbour kräver Delaunaytrianglar, och det är inte de här.</translation>
    </message>
    <message>
      <location filename="../engine/transform/model_file.py" />
      <source>Its protected shapes are incomplete.</source>
      <translation>Dess skyddade former är ofullständiga.</translation>
    </message>
    <message>
      <location filename="../engine/transform/outlines.py" />
      <source>A shape has a vertex whose coordinates are not numbers.</source>
      <translation>En form har en brytpunkt vars koordinater inte är tal.</translation>
    </message>
    <message>
      <location filename="../engine/transform/refine.py" />
      <source>Following this model to {tolerance:g} mm would take more than {limit} triangles. Choose a larger tolerance.</source>
      <translation>Att följa modellen inom {tolerance:g} mm skulle kräva mer än {limit} trianglar. Välj en större tolerans.</translation>
    </message>
    <message>
      <location filename="../engine/transform/solvers.py" />
      <source>The degree must be from 1 to {highest_degree}, not {degree}.</source>
      <translation>Graden måste vara från 1 till {highest_degree}, inte {degree}.</translation>
    </message>
    <message>
      <location filename="../engine/transform/solvers.py" />
      <source>Too few control points: this fit needs {needed}, and there are {count} ({names}).</source>
      <translation>För få passpunkter: den här inpassningen kräver {needed}, och det finns {count} ({names}).</translation>
    </message>
    <message>
      <location filename="../engine/transform/solvers.py" />
      <source>Too few control points: this fit needs {needed}, and there are 0.</source>
      <translation>För få passpunkter: den här inpassningen kräver {needed}, och det finns inga.</translation>
    </message>
    <message>
      <location filename="../engine/transform/solvers.py" />
      <source>this fit</source>
      <translation>den här inpassningen</translation>
    </message>
    <message>
      <location filename="../engine/transform/solvers.py" />
      <source>The control points {names} give no scale or rotation.</source>
      <translation>Passpunkterna {names} ger varken skala eller vridning.</translation>
    </message>
    <message>
      <location filename="../engine/transform/solvers.py" />
      <source>The control points ({names}) are too clustered, or lie on too few lines, to determine a polynomial of this degree. Choose a lower degree.</source>
      <translation>Passpunkterna ({names}) ligger för samlat, eller på för få linjer, för att bestämma ett polynom av den här graden. Välj en lägre grad.</translation>
    </message>
    <message>
      <location filename="../engine/transform/solvers.py" />
      <source>the seven-parameter fit</source>
      <translation>sjuparameterinpassningen</translation>
    </message>
    <message>
      <location filename="../engine/transform/systems.py" />
      <source>This model begins with a reprojection, so it needs a `projector`.</source>
      <translation>Modellen börjar med en omprojicering och kräver därför en `projector`.</translation>
    </message>
    <message>
      <location filename="../engine/transform/systems.py" />
      <source>cannot be reprojected. The CRS is probably wrong, or the axes swapped</source>
      <translation>kan inte omprojiceras. Troligen är koordinatsystemet fel eller axlarna omkastade</translation>
    </message>
    <message>
      <location filename="../engine/transform/systems.py" />
      <source>The point at north {north:.3f}, east {east:.3f} {problem}.</source>
      <translation>Punkten vid norr {north:.3f}, öst {east:.3f} {problem}.</translation>
    </message>
    <message>
      <location filename="../engine/transform/to_tinshift.py" />
      <source>A seven-parameter model depends on the height, which tinshift cannot.</source>
      <translation>En sjuparametermodell beror av höjden, vilket tinshift inte kan göra.</translation>
    </message>
    <message>
      <location filename="../engine/transform/to_tinshift.py" />
      <source>Pointwise affine is discontinuous, so no triangles can follow it.</source>
      <translation>Punktvis affin är diskontinuerlig, så inga trianglar kan följa den.</translation>
    </message>
    <message>
      <location filename="../engine/transform/to_tinshift.py" />
      <source>The tolerance must be above zero, and the margin not below.</source>
      <translation>Toleransen måste vara större än noll, och marginalen får inte vara negativ.</translation>
    </message>
    <message>
      <location filename="../engine/transform/to_tinshift.py" />
      <source>The model folds over within the exported area. Try a smaller margin.</source>
      <translation>Modellen viker sig inom det exporterade området. Försök med en mindre marginal.</translation>
    </message>
    <message>
      <location filename="../engine/transform/to_tinshift.py" />
      <source>A margin needs a convex mesh: outside a bay or in a hole the model has seams that triangles cannot follow. Export with no margin.</source>
      <translation>En marginal kräver ett konvext triangelnät: utanför en inbuktning eller i ett hål har modellen skarvar som trianglar inte kan följa. Exportera utan marginal.</translation>
    </message>
    <message>
      <location filename="../engine/transform/wkb.py" />
      <source>Geometries of WKB type {code} cannot be transformed.</source>
      <translation>Geometrier av WKB-typ {code} kan inte transformeras.</translation>
    </message>
    <message>
      <location filename="../engine/verdict.py" />
      <source>Passed</source>
      <translation>Godkänd</translation>
    </message>
    <message>
      <location filename="../engine/verdict.py" />
      <source>Warning</source>
      <translation>Varning</translation>
    </message>
    <message>
      <location filename="../engine/verdict.py" />
      <source>Failed</source>
      <translation>Underkänd</translation>
    </message>
    <message>
      <location filename="../engine/verdict.py" />
      <source>{outcome}. {check}: {value} ({limit}).</source>
      <translation>{outcome}. {check}: {value} ({limit}).</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>new</source>
      <translation>ny</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>fixed</source>
      <translation>fast</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>weighted</source>
      <translation>viktad</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>datum</source>
      <translation>datumpunkt</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>undetermined</source>
      <translation>obestämd</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>ok</source>
      <translation>ok</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>flagged</source>
      <translation>flaggad</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>excluded</source>
      <translation>utesluten</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>unchecked</source>
      <translation>okontrollerad</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>released</source>
      <translation>frisläppt</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>warning</source>
      <translation>varning</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>failed</source>
      <translation>underkänd</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>suspect</source>
      <translation>misstänkt</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>hull</source>
      <translation>på höljet</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>sliver</source>
      <translation>smal</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>folded</source>
      <translation>vikt över</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>rigid</source>
      <translation>stela</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>anchored</source>
      <translation>stela kring en passpunkt</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>joined</source>
      <translation>stela ihop med en granne</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>relaxed</source>
      <translation>släppta</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>spread of directions</source>
      <translation>spridning i riktningar</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>spread of zenith angles</source>
      <translation>spridning i zenitvinklar</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>faces of directions</source>
      <translation>cirkellägen för riktningar</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>faces of zenith angles</source>
      <translation>cirkellägen för zenitvinklar</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>trigonometric height loop</source>
      <translation>trigonometrisk höjd i slinga</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>trigonometric height between known points</source>
      <translation>trigonometrisk höjd mellan kända punkter</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>repeated distance</source>
      <translation>dubbelmätt längd</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>repeated height difference</source>
      <translation>dubbelmätt höjdskillnad</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>repeated baseline</source>
      <translation>dubbelmätt baslinje</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>distance from both ends</source>
      <translation>längd från båda ändar</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>trigonometric height from both ends</source>
      <translation>trigonometrisk höjd från båda ändar</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>baseline against distance</source>
      <translation>baslinje mot längd</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>levelling loop</source>
      <translation>avvägning i slinga</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>levelling between known points</source>
      <translation>avvägning mellan kända punkter</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>levelling after adjustment</source>
      <translation>avvägning efter utjämning</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>baselines loop</source>
      <translation>baslinjer i slinga</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>baselines between known points</source>
      <translation>baslinjer mellan kända punkter</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>baselines after adjustment</source>
      <translation>baslinjer efter utjämning</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>traverse angles loop</source>
      <translation>vinkelslutningsfel i slinga</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>traverse angles between known points</source>
      <translation>vinkelslutningsfel mellan kända punkter</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>traverse angles after adjustment</source>
      <translation>vinkelslutningsfel efter utjämning</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>traverse position loop</source>
      <translation>radiellt slutningsfel i slinga</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>traverse position between known points</source>
      <translation>radiellt slutningsfel mellan kända punkter</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>traverse position after adjustment</source>
      <translation>radiellt slutningsfel efter utjämning</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>up</source>
      <translation>upp</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>rotation</source>
      <translation>vridning</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>scale</source>
      <translation>skala</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>tilt</source>
      <translation>lutning</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>shift</source>
      <translation>translation</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>shift north</source>
      <translation>translation i norr</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>shift east</source>
      <translation>translation i öst</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>scale north</source>
      <translation>skala i norr</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>scale east</source>
      <translation>skala i öst</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>shear</source>
      <translation>skjuvning</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>slope north</source>
      <translation>lutning mot norr</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>slope east</source>
      <translation>lutning mot öst</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>height shift</source>
      <translation>höjdskift</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>tilted plane</source>
      <translation>lutande plan</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>dms</source>
      <translation>grader, minuter och sekunder</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/adjust_gnss.py" />
      <source>Adjust GNSS baselines</source>
      <translation>Utjämna GNSS-baslinjer</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/adjust_gnss.py" />
      <source>&lt;p&gt;Adjusts GNSS baselines, free or fixed, alone or together with terrestrial observations.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Baselines&lt;/b&gt; need &lt;i&gt;from_id&lt;/i&gt;, &lt;i&gt;to_id&lt;/i&gt; and the geocentric &lt;i&gt;dx&lt;/i&gt;, &lt;i&gt;dy&lt;/i&gt;, &lt;i&gt;dz&lt;/i&gt; in m, from mark to mark. &lt;i&gt;cxx&lt;/i&gt;, &lt;i&gt;cxy&lt;/i&gt;, &lt;i&gt;cxz&lt;/i&gt;, &lt;i&gt;cyy&lt;/i&gt;, &lt;i&gt;cyz&lt;/i&gt;, &lt;i&gt;czz&lt;/i&gt; are their covariances in mm²; without them, HMK's standard model applies. With a &lt;i&gt;session&lt;/i&gt;, trivial baselines are weighted as such, and a point in one session only is unchecked.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Points&lt;/b&gt; are geocentric (&lt;i&gt;x&lt;/i&gt;, &lt;i&gt;y&lt;/i&gt;, &lt;i&gt;z&lt;/i&gt;), in latitude and longitude, or in a map projection with heights. Give the geoid model for heights such as RH 2000; without it, heights are above the ellipsoid.&lt;/p&gt;&lt;p&gt;A baseline is tested and excluded as a whole. The covariances from baseline processing are usually far too small. A verdict then says so: add centring and antenna height to them, or let &lt;b&gt;Weights&lt;/b&gt; rescale them.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Findings&lt;/b&gt;, &lt;b&gt;Corrections&lt;/b&gt; and &lt;b&gt;Also estimate&lt;/b&gt; work as in &lt;i&gt;Adjust network&lt;/i&gt;.&lt;/p&gt;</source>
      <translation>&lt;p&gt;Utjämnar GNSS-baslinjer, fritt eller fast, för sig eller tillsammans med terrestra mätningar.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Baslinjer&lt;/b&gt; ska ha &lt;i&gt;from_id&lt;/i&gt;, &lt;i&gt;to_id&lt;/i&gt; och geocentriska &lt;i&gt;dx&lt;/i&gt;, &lt;i&gt;dy&lt;/i&gt;, &lt;i&gt;dz&lt;/i&gt; i m, från markering till markering. &lt;i&gt;cxx&lt;/i&gt;, &lt;i&gt;cxy&lt;/i&gt;, &lt;i&gt;cxz&lt;/i&gt;, &lt;i&gt;cyy&lt;/i&gt;, &lt;i&gt;cyz&lt;/i&gt;, &lt;i&gt;czz&lt;/i&gt; är deras kovarianser i mm²; utan dem används standardmodellen i HMK. Med en &lt;i&gt;session&lt;/i&gt; viktas triviala baslinjer som sådana, och en punkt som bara ingår i en session är okontrollerad.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Punkter&lt;/b&gt; är geocentriska (&lt;i&gt;x&lt;/i&gt;, &lt;i&gt;y&lt;/i&gt;, &lt;i&gt;z&lt;/i&gt;), ges i latitud och longitud eller ligger i en kartprojektion, med höjder. Ange geoidmodellen för höjder i till exempel RH 2000; utan den är höjderna över ellipsoiden.&lt;/p&gt;&lt;p&gt;En baslinje testas och utesluts som en helhet. Kovarianserna från baslinjeberäkningen är oftast alldeles för små. En bedömning säger då det: lägg till centrering och antennhöjd, eller låt &lt;b&gt;Vikter&lt;/b&gt; skala om dem.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Felindikationer&lt;/b&gt;, &lt;b&gt;Rättelser&lt;/b&gt; och &lt;b&gt;Skatta även&lt;/b&gt; fungerar som i &lt;i&gt;Utjämna nät&lt;/i&gt;.&lt;/p&gt;</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/adjust_network.py" />
      <source>Adjust network</source>
      <translation>Utjämna nät</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/adjust_network.py" />
      <source>&lt;p&gt;Adjusts a levelling, plane or 3D network by least squares, and tests it as HMK prescribes.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Points&lt;/b&gt; need an &lt;i&gt;id&lt;/i&gt; and a &lt;i&gt;role&lt;/i&gt;: new (the default), fixed, weighted or datum. &lt;i&gt;h_role&lt;/i&gt; gives the height another role. The position comes from the fields &lt;i&gt;north&lt;/i&gt;, &lt;i&gt;east&lt;/i&gt; and &lt;i&gt;h&lt;/i&gt;, or else from the geometry. A new point needs neither coordinates nor a row.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Observations&lt;/b&gt; need &lt;i&gt;type&lt;/i&gt;, &lt;i&gt;from_id&lt;/i&gt;, &lt;i&gt;to_id&lt;/i&gt; and &lt;i&gt;value&lt;/i&gt;, in m and gon. The types are direction, angle, azimuth, distance, slope_distance, zenith, height_difference, delta_north, delta_east, north, east and height. &lt;i&gt;u&lt;/i&gt; is the standard uncertainty in mm or mgon; where it is empty, the instrument class gives it. Optional fields: &lt;i&gt;obs_id&lt;/i&gt;, &lt;i&gt;back_id&lt;/i&gt;, &lt;i&gt;set_id&lt;/i&gt;, &lt;i&gt;n_sets&lt;/i&gt;, &lt;i&gt;hi&lt;/i&gt;, &lt;i&gt;ht&lt;/i&gt;, &lt;i&gt;length_km&lt;/i&gt;, &lt;i&gt;enabled&lt;/i&gt;, &lt;i&gt;instrument&lt;/i&gt;.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Reductions&lt;/b&gt; need a projected CRS, heights and the geoid. Switch them off if the observations are already reduced to the map.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Findings&lt;/b&gt; name the likely cause of each mistake, such as swapped ids, a wrong control point or a prism constant. Ids and values change only by the &lt;b&gt;Corrections&lt;/b&gt; that you give. &lt;b&gt;Also estimate&lt;/b&gt; solves for a systematic error. &lt;b&gt;Robust estimation&lt;/b&gt; gives large residuals less weight; it is for looking at a network, not for delivery.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Results&lt;/b&gt; are styled layers and a report. Lines are coloured by the standardised residual w; the layer's Styles menu has a second style by the redundancy k. Ellipses and vectors are stored at true size and drawn enlarged by the factor in the legend, which the Stomnat panel changes.&lt;/p&gt;</source>
      <translation>&lt;p&gt;Utjämnar ett höjdnät, ett plant nät eller ett 3D-nät med minsta-kvadratmetoden och testar det enligt HMK.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Punkter&lt;/b&gt; ska ha &lt;i&gt;id&lt;/i&gt; och &lt;i&gt;role&lt;/i&gt;: new (nypunkt, standard), fixed (fast), weighted (viktad) eller datum. &lt;i&gt;h_role&lt;/i&gt; ger höjden en annan roll. Läget hämtas från fälten &lt;i&gt;north&lt;/i&gt;, &lt;i&gt;east&lt;/i&gt; och &lt;i&gt;h&lt;/i&gt;, annars från geometrin. En nypunkt behöver varken koordinater eller en egen rad.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Mätningar&lt;/b&gt; ska ha &lt;i&gt;type&lt;/i&gt;, &lt;i&gt;from_id&lt;/i&gt;, &lt;i&gt;to_id&lt;/i&gt; och &lt;i&gt;value&lt;/i&gt;, i m och gon. Typerna är direction, angle, azimuth, distance, slope_distance, zenith, height_difference, delta_north, delta_east, north, east och height. &lt;i&gt;u&lt;/i&gt; är standardosäkerheten i mm eller mgon; där den saknas ges den av instrumentklassen. Valfria fält: &lt;i&gt;obs_id&lt;/i&gt;, &lt;i&gt;back_id&lt;/i&gt;, &lt;i&gt;set_id&lt;/i&gt;, &lt;i&gt;n_sets&lt;/i&gt;, &lt;i&gt;hi&lt;/i&gt;, &lt;i&gt;ht&lt;/i&gt;, &lt;i&gt;length_km&lt;/i&gt;, &lt;i&gt;enabled&lt;/i&gt;, &lt;i&gt;instrument&lt;/i&gt;.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Reduktioner&lt;/b&gt; kräver ett projicerat koordinatsystem, höjder och geoiden. Stäng av dem om mätningarna redan är reducerade till kartplanet.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Felindikationer&lt;/b&gt; anger den troliga orsaken till varje fel, till exempel förväxlade punkter, en felaktig utgångspunkt eller en prismakonstant. Id och värden ändras bara genom de &lt;b&gt;Rättelser&lt;/b&gt; som du anger. &lt;b&gt;Skatta även&lt;/b&gt; bestämmer ett systematiskt fel. &lt;b&gt;Robust skattning&lt;/b&gt; ger stora förbättringar sänkt vikt; den är till för granskning av ett nät, inte för leverans.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Resultatet&lt;/b&gt; är stilsatta lager och en rapport. Linjerna färgas efter den standardiserade förbättringen w; i lagrets meny Stilar finns också en stil efter k-tal. Ellipser och vektorer lagras i verklig storlek och ritas förstorade med faktorn i teckenförklaringen, som ändras i Stomnat-panelen.&lt;/p&gt;</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/check_observations.py" />
      <source>Check observations and form means</source>
      <translation>Kontrollera mätningar och bilda medeltal</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/check_observations.py" />
      <source>&lt;p&gt;Forms face and set means from raw readings, and holds what was measured twice against HMK's tolerances: sets, distances, height differences and baselines. It also finds the loops and the lines between known points in levelling, traverse and GNSS networks, and checks their misclosures. A line that several failed loops share is named.&lt;/p&gt;&lt;p&gt;A check is &lt;i&gt;ok&lt;/i&gt; within level II, a &lt;i&gt;warning&lt;/i&gt; within level III, and else &lt;i&gt;failed&lt;/i&gt;.&lt;/p&gt;&lt;p&gt;Give the &lt;b&gt;Means&lt;/b&gt; to the adjustment, and not the raw readings: repeats share their errors, and would make the network look better checked than it is. Baselines go to the adjustment as they are.&lt;/p&gt;</source>
      <translation>&lt;p&gt;Bildar medeltal av cirkellägen och satser ur obearbetade avläsningar, och jämför det som är dubbelmätt med toleranserna i HMK: satser, längder, höjdskillnader och baslinjer. Hittar också slingor och tåg mellan kända punkter i höjdnät, polygonnät och GNSS-nät, och kontrollerar deras slutningsfel. En sträcka som ingår i flera underkända slingor pekas ut.&lt;/p&gt;&lt;p&gt;En kontroll är &lt;i&gt;ok&lt;/i&gt; inom nivå II, en varning (&lt;i&gt;warning&lt;/i&gt;) inom nivå III och annars underkänd (&lt;i&gt;failed&lt;/i&gt;).&lt;/p&gt;&lt;p&gt;Använd &lt;b&gt;Medeltal&lt;/b&gt; i utjämningen, inte de obearbetade avläsningarna: upprepningar har gemensamma fel och får nätet att verka bättre kontrollerat än det är. Baslinjer går till utjämningen som de är.&lt;/p&gt;</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/check_observations.py" />
      <source>Means</source>
      <translation>Medeltal</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/check_observations.py" />
      <source>Checks</source>
      <translation>Kontroller</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/check_observations.py" />
      <source>Checks beyond level II</source>
      <translation>Kontroller över nivå II</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/check_observations.py" />
      <source>Checks beyond level III</source>
      <translation>Kontroller över nivå III</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_methods.py" />
      <source>Compare residual models</source>
      <translation>Jämför restfelsmodeller</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_methods.py" />
      <source>Leaves out each control point in turn and predicts it from the others, with triangles, natural neighbour, pointwise affine, thin-plate spline and the fit alone. It also measures how much each deforms, and recommends one. Points on the hull can only be extrapolated, and are counted apart.
With check points, the errors are measured at those instead.
The point layer shows each point's own error, which finds bad points that a fit hides. Heights are compared if the points differ only in height.</source>
      <translation>Utelämnar en passpunkt i taget och skattar den ur de övriga, med trianglar, natural neighbour, punktvis affin, thin plate spline och enbart inpassningen. Mäter också hur mycket varje metod deformerar, och rekommenderar en. Punkter på det konvexa höljet kan bara extrapoleras och räknas för sig.
Med kontrollpunkter mäts felen i dem i stället.
Punktlagret visar varje punkts eget fel, vilket avslöjar dåliga punkter som en inpassning döljer. Höjder jämförs om punkterna bara skiljer sig i höjd.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_methods.py" />
      <source>Decide from the points</source>
      <translation>Avgör utifrån punkterna</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_methods.py" />
      <source>Plane</source>
      <translation>Plan</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_methods.py" />
      <source>Height</source>
      <translation>Höjd</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_methods.py" />
      <source>Compare in</source>
      <translation>Jämför i</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_methods.py" />
      <source>Fit for heights</source>
      <translation>Inpassning för höjder</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_methods.py" />
      <source>Check points, source</source>
      <translation>Kontrollpunkter, frånsystem</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_methods.py" />
      <source>Check points, target</source>
      <translation>Kontrollpunkter, tillsystem</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_methods.py" />
      <source>Methods compared</source>
      <translation>Jämförda metoder</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_methods.py" />
      <source>Prediction errors</source>
      <translation>Skattningsfel</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_methods.py" />
      <source>Recommended method</source>
      <translation>Rekommenderad metod</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_methods.py" />
      <source>'{own_title}' and '{other_title}' have different CRSs.</source>
      <translation>'{own_title}' och '{other_title}' har olika koordinatsystem.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_methods.py" />
      <source>Check point</source>
      <translation>Kontrollpunkt</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_methods.py" />
      <source>The check points need their source coordinates too.</source>
      <translation>Kontrollpunkterna måste ha koordinater också i frånsystemet.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_methods.py" />
      <source>Comparing in height.</source>
      <translation>Jämför i höjd.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_methods.py" />
      <source>Comparing in plane.</source>
      <translation>Jämför i plan.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/deformation_grid.py" />
      <source>Deformation grid</source>
      <translation>Deformationsrutnät</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/deformation_grid.py" />
      <source>Takes a grid of squares through the model, and colours each by how far it is from still being a square (Andersson's RMS). RMS × 10⁴ is about the millimetres by which a 10 m house is bent; below 1 counts as undeformed. For a height model it is the tilt.
The worst triangles show where a control point is wrong, or more are needed.
The extent is by default that of the control points, and the cells 10 m, or larger so as to be at most 100,000. For millions of cells, use the raster.</source>
      <translation>För ett rutnät av kvadrater genom modellen och färgar varje ruta efter hur långt den är från att fortfarande vara en kvadrat (Anderssons RMS). RMS × 10⁴ är ungefär det antal millimeter som ett hus på 10 m förvrängs; under 1 räknas som odeformerat. För en höjdmodell avser värdet lutningen.
De sämsta trianglarna visar var en passpunkt är fel eller var fler behövs.
Utsträckningen är som standard passpunkternas, och rutorna 10 m, eller större så att de blir högst 100 000. Använd rastret för miljontals rutor.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/deformation_grid.py" />
      <source>Extent</source>
      <translation>Utsträckning</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/deformation_grid.py" />
      <source>Cell size (m)</source>
      <translation>Rutstorlek (m)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/deformation_grid.py" />
      <source>The source system</source>
      <translation>Frånsystemet</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/deformation_grid.py" />
      <source>The target system</source>
      <translation>Tillsystemet</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/deformation_grid.py" />
      <source>Lay the grid in</source>
      <translation>Lägg rutnätet i</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/deformation_grid.py" />
      <source>Triangles to list</source>
      <translation>Antal trianglar att lista</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/deformation_grid.py" />
      <source>Cells as polygons</source>
      <translation>Rutor som polygoner</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/deformation_grid.py" />
      <source>Raster</source>
      <translation>Raster</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/deformation_grid.py" />
      <source>Worst triangles</source>
      <translation>Sämsta trianglar</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/deformation_grid.py" />
      <source>Mean RMS</source>
      <translation>Genomsnittligt RMS</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/deformation_grid.py" />
      <source>Largest RMS</source>
      <translation>Största RMS</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_survey.py" />
      <source>SBG Geo (*.geo);;GTRANS k-file (*.k);;PXY (*.pxy);;CSV (*.csv);;gama-local XML (*.gkf *.xml)</source>
      <translation>SBG Geo (*.geo);;k-fil för GTRANS (*.k);;PXY (*.pxy);;CSV (*.csv);;gama-local-XML (*.gkf *.xml)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_survey.py" />
      <source>Export survey</source>
      <translation>Exportera mätdata</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_survey.py" />
      <source>&lt;p&gt;Writes points as SBG Geo (.geo), GTRANS k-file (.k), PXY (.pxy) or CSV (.csv), and lines or polygons as Geo. The file's ending chooses the format. Every digit is kept, except in PXY's narrow columns, and the log names all that the format cannot hold.&lt;/p&gt;&lt;p&gt;A network is written as gama-local XML (.gkf or .xml). Give its points as the &lt;b&gt;layer to export&lt;/b&gt;, and its &lt;b&gt;observations&lt;/b&gt;; or give the observations as the layer to export, and perhaps its &lt;b&gt;points&lt;/b&gt;. Where &lt;i&gt;u&lt;/i&gt; is empty, the instrument class gives it. Observations are written as they are, without reductions.&lt;/p&gt;</source>
      <translation>&lt;p&gt;Skriver punkter som SBG Geo (.geo), k-fil för GTRANS (.k), PXY (.pxy) eller CSV (.csv), och linjer eller polygoner som Geo. Filändelsen avgör formatet. Alla siffror behålls, utom i PXY-formatets smala kolumner, och loggen nämner allt som formatet inte rymmer.&lt;/p&gt;&lt;p&gt;Ett nät skrivs som gama-local-XML (.gkf eller .xml). Ange dess punkter som &lt;b&gt;lager att exportera&lt;/b&gt;, och dess &lt;b&gt;mätningar&lt;/b&gt;; eller ange mätningarna som lager att exportera, och eventuellt dess &lt;b&gt;punkter&lt;/b&gt;. Där &lt;i&gt;u&lt;/i&gt; saknas ges det av instrumentklassen. Mätningarna skrivs som de är, utan reduktioner.&lt;/p&gt;</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_survey.py" />
      <source>Layer to export</source>
      <translation>Lager att exportera</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_survey.py" />
      <source>Observations (gama-local)</source>
      <translation>Mätningar (gama-local)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_survey.py" />
      <source>Points (gama-local)</source>
      <translation>Punkter (gama-local)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_survey.py" />
      <source>Covariances (gama-local)</source>
      <translation>Kovarianser (gama-local)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_survey.py" />
      <source>Take coordinates from the geometry, even if there are fields for them</source>
      <translation>Hämta koordinater från geometrin, även om det finns fält för dem</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_survey.py" />
      <source>CSV with semicolons and decimal commas</source>
      <translation>CSV med semikolon och decimalkomma</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_survey.py" />
      <source>File</source>
      <translation>Fil</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_survey.py" />
      <source>Give the file to write.</source>
      <translation>Ange filen som ska skrivas.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_survey.py" />
      <source>Read for export: {points} points, {lines} lines and {observations} observations.</source>
      <translation>Inläst för export: {points} punkter, {lines} linjer och {observations} mätningar.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_survey.py" />
      <source>The layer to export is the points or the observations; give only the other.</source>
      <translation>Lagret att exportera är antingen punkterna eller mätningarna; ange bara det andra.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_survey.py" />
      <source>gama-local XML holds a network, so it needs the observations as well.</source>
      <translation>gama-local-XML innehåller ett nät, så mätningarna behövs också.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_survey.py" />
      <source>GNU Gama takes the coordinates as Cartesian. Observations made on the ground are not reduced to the map projection, here or there.</source>
      <translation>GNU Gama behandlar koordinaterna som kartesiska. Mätningar gjorda på marken reduceras inte till kartprojektionen, varken här eller där.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_survey.py" />
      <source>the field contradicts the geometry, as after a transformation. Tick 'Take coordinates from the geometry', or pick the field under the advanced parameters</source>
      <translation>fältet motsäger geometrin, som efter en transformation. Kryssa i 'Hämta koordinater från geometrin', eller välj fältet under de avancerade parametrarna</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_survey.py" />
      <source>Only gama-local XML holds a network. Let the file end in .gkf or .xml.</source>
      <translation>Bara gama-local-XML rymmer ett nät. Låt filnamnet sluta på .gkf eller .xml.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_survey.py" />
      <source>{title} is geocentric, and these formats hold north and east.</source>
      <translation>{title} har geocentriska koordinater, och de här formaten rymmer norr och öst.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_survey.py" />
      <source>{title} has no field for 'id', so the points are named by their rows.</source>
      <translation>{title} har inget fält för 'id', så punkterna får namn efter sina rader.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_tinshift.py" />
      <source>Export a model for PROJ (tinshift)</source>
      <translation>Exportera modell för PROJ (tinshift)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_tinshift.py" />
      <source>Writes the model as a tinshift file, with which ogr2ogr, PostGIS and anything else built on PROJ 7.2 or later can convert whole databases. Any reprojection is part of the file.
A smooth model is followed by ever smaller triangles, to the tolerance. That is by default 1 mm, and 0.1 mm for a model of triangles.
PROJ refuses points outside the file's triangles, where Stomnat extrapolates. A margin adds triangles there, so that the two agree.</source>
      <translation>Skriver modellen som en tinshift-fil, som ogr2ogr, PostGIS och allt annat som bygger på PROJ 7.2 eller senare kan transformera hela databaser med. En eventuell omprojicering ingår i filen.
En slät modell följs med allt mindre trianglar tills toleransen nås. Den är som standard 1 mm, och 0.1 mm för en triangelmodell.
PROJ avvisar punkter utanför filens trianglar, där Stomnat extrapolerar. En marginal lägger till trianglar där, så att de två stämmer överens.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_tinshift.py" />
      <source>Tolerance (mm)</source>
      <translation>Tolerans (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_tinshift.py" />
      <source>Margin around the control points (m)</source>
      <translation>Marginal runt passpunkterna (m)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_tinshift.py" />
      <source>Tinshift file</source>
      <translation>Tinshift-fil</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_tinshift.py" />
      <source>Triangles</source>
      <translation>Trianglar</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_tinshift.py" />
      <source>Largest error found (mm)</source>
      <translation>Största funna fel (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_tinshift.py" />
      <source>A margin needs a model in metres, and this one is in degrees.</source>
      <translation>En marginal kräver en modell i meter, och den här är i grader.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_tinshift.py" />
      <source>{triangles} triangles follow the model to {tolerance:g} mm; the largest error found is {largest_error:.3f} mm. PROJ refuses points outside them. The operation is: +proj=tinshift +file="{target}"</source>
      <translation>{triangles} trianglar följer modellen inom {tolerance:g} mm; det största funna felet är {largest_error:.3f} mm. PROJ avvisar punkter utanför dem. Operationen är: +proj=tinshift +file="{target}"</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_tinshift.py" />
      <source>The file has {size:.0f} MB. PROJ 9.1 reads at most 10 MB, and newer versions 100 MB. A larger tolerance makes it smaller.</source>
      <translation>Filen är på {size:.0f} MB. PROJ 9.1 läser högst 10 MB, och nyare versioner 100 MB. En större tolerans gör den mindre.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/feature_deformation.py" />
      <source>Deformation of features</source>
      <translation>Deformation av objekt</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/feature_deformation.py" />
      <source>Shows what a model would do to each building, parcel or line: the RMS over its own sides and diagonals, the largest change of a side and of a corner, and the change of area. The net figures leave out the fit's own scale.
Give the layer as it is before the conversion. The result keeps its geometry and attributes, and the worst features stand out.</source>
      <translation>Visar vad en modell skulle göra med varje byggnad, fastighet eller linje: RMS över objektets egna sidor och diagonaler, den största ändringen av en sida och av ett hörn samt areaändringen. I nettovärdena är inpassningens egen skala borträknad.
Ange lagret som det är före transformationen. Resultatet behåller geometri och attribut, och de värst drabbade objekten framhävs.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/feature_deformation.py" />
      <source>Layer</source>
      <translation>Lager</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/feature_deformation.py" />
      <source>Deformation</source>
      <translation>Deformation</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/feature_deformation.py" />
      <source>The model's target</source>
      <translation>Modellens tillsystem</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/feature_deformation.py" />
      <source>Deformation, RMS × 10⁴</source>
      <translation>Deformation, RMS × 10⁴</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/feature_deformation.py" />
      <source>The layer's own field '{field_name}' is called '{name}' in the result.</source>
      <translation>Lagrets eget fält '{field_name}' heter '{name}' i resultatet.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/fit_heights.py" />
      <source>Fit heights</source>
      <translation>Passa in höjder</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/fit_heights.py" />
      <source>Fits a shift or a tilted plane to the differences between two height systems, tests each benchmark, and spreads what is left. The model changes Z and nothing else.
Heights come from a field h, or from the points' Z. Positions come from the source, so the target needs only id and h. Leave the target empty if one table has both h and target_h. The layers to convert must lie in the source points' plane system.</source>
      <translation>Passar in ett höjdskift eller ett lutande plan på skillnaderna mellan två höjdsystem, testar varje höjdfix och fördelar restfelen. Modellen ändrar Z och ingenting annat.
Höjderna hämtas från ett fält h eller från punkternas Z. Lägena hämtas från frånsystemet, så tillsystemet behöver bara id och h. Lämna tillsystemets punkter tomma om en tabell har både h och target_h. Lagren som ska transformeras måste ligga i samma plana system som punkterna i frånsystemet.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/fit_heights.py" />
      <source>Fit</source>
      <translation>Inpassning</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/fit_transformation.py" />
      <source>Fit a transformation</source>
      <translation>Passa in transformation</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/fit_transformation.py" />
      <source>Fits the old system to the new one through control points, tests the scale and each point, and spreads what the fit leaves so that the control points land on their targets. The result is a model file for 'Transform a layer'.
The source and target points are joined by id. Leave the target empty if one table has both, as north, east, target_north and target_east. The source needs no CRS.
Reproject first when the source has a CRS, such as RT 90: the residuals then show only the old network's own distortion.
To adapt the mesh, edit the triangle layer with snapping on, and give it back as 'Edited triangles'.</source>
      <translation>Passar in det gamla systemet på det nya med passpunkter, testar skalan och varje punkt, och fördelar restfelen så att passpunkterna hamnar på sina koordinater i tillsystemet. Resultatet är en modellfil för 'Transformera lager'.
Punkterna i från- och tillsystemet kopplas ihop på id. Lämna tillsystemets punkter tomma om en tabell har båda, som north, east, target_north och target_east. Frånsystemet får sakna koordinatsystem.
Omprojicera först när frånsystemet har ett koordinatsystem, till exempel RT 90: restfelen visar då bara det gamla nätets egna deformationer.
För att anpassa triangelnätet redigerar du triangellagret med snappning påslagen och anger det som 'Redigerade trianglar'.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/hmk_adjustment.py" />
      <source>Adjust by the HMK sequence</source>
      <translation>Utjämna enligt HMK:s beräkningsgång</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/hmk_adjustment.py" />
      <source>&lt;p&gt;Takes a control survey through HMK Stommätning 2024 and documents it. The layers are those of &lt;i&gt;Adjust network&lt;/i&gt; and &lt;i&gt;Adjust GNSS baselines&lt;/i&gt;.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Raw readings&lt;/b&gt; in faces, sets and double runs are checked, and their means are adjusted. A reading that contradicts its repeats is found and excluded alone.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Triangle, free-station and GNSS networks:&lt;/b&gt; a free adjustment finds errors in the measurements. A fit to the control points finds moved points and a difference in scale. A fixed adjustment follows, with advice on whether it or the fitted free network is the better result.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Levelling and traverse networks&lt;/b&gt; are too weak for that. They are tested by their misclosures before and after the adjustment. Only a mistake that is certain is excluded, and only a control point that is certainly wrong is released.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Findings&lt;/b&gt;, &lt;b&gt;Corrections&lt;/b&gt; and &lt;b&gt;Also estimate&lt;/b&gt; work as in &lt;i&gt;Adjust network&lt;/i&gt;.&lt;/p&gt;&lt;p&gt;Releasing control points and rescaling distances are the client's decisions. The report states both. Distances are never rescaled by control points that know the scale less well than the instrument, nor when the result is the fitted free network.&lt;/p&gt;</source>
      <translation>&lt;p&gt;Beräknar och dokumenterar en stommätning enligt HMK Stommätning 2024. Lagren är desamma som i &lt;i&gt;Utjämna nät&lt;/i&gt; och &lt;i&gt;Utjämna GNSS-baslinjer&lt;/i&gt;.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Råa avläsningar&lt;/b&gt; i cirkellägen, satser och dubbelavvägning kontrolleras, och deras medeltal utjämnas. En avläsning som motsäger sina upprepningar hittas och utesluts ensam.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Triangelnät, fristationsnät och GNSS-nät:&lt;/b&gt; en fri utjämning hittar fel i mätningarna. En inpassning på utgångspunkterna hittar rubbade punkter och en skalskillnad. Därefter följer en fast utjämning, med råd om huruvida den eller det inpassade fria nätet är det bästa resultatet.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Höjdnät och polygonnät&lt;/b&gt; är för svaga för detta. De testas med sina slutningsfel före och efter utjämningen. Bara säkra fel utesluts, och bara utgångspunkter som säkert är felaktiga frisläpps.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Felindikationer&lt;/b&gt;, &lt;b&gt;Rättelser&lt;/b&gt; och &lt;b&gt;Skatta även&lt;/b&gt; fungerar som i &lt;i&gt;Utjämna nät&lt;/i&gt;.&lt;/p&gt;&lt;p&gt;Att frisläppa utgångspunkter och skala om längder är beställarens beslut. Rapporten redovisar båda. Längder skalas aldrig om efter utgångspunkter som känner skalan sämre än instrumentet, och inte heller när resultatet är det inpassade fria nätet.&lt;/p&gt;</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/hmk_adjustment.py" />
      <source>The fixed adjustment</source>
      <translation>Den fasta utjämningen</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/hmk_adjustment.py" />
      <source>The free network, fitted to the control points</source>
      <translation>Det fria nätet, inpassat på utgångspunkterna</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/hmk_adjustment.py" />
      <source>Result</source>
      <translation>Resultat</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/hmk_adjustment.py" />
      <source>Release control points that are found wrong</source>
      <translation>Frisläpp utgångspunkter som visar sig vara felaktiga</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/hmk_adjustment.py" />
      <source>Rescale the distances if the scale is significant</source>
      <translation>Skala om längderna om skalan är signifikant</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/hmk_adjustment.py" />
      <source>Decide from the observations</source>
      <translation>Avgör utifrån mätningarna</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/hmk_adjustment.py" />
      <source>Triangle, free-station or GNSS</source>
      <translation>Triangelnät, fristationsnät eller GNSS</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/hmk_adjustment.py" />
      <source>Levelling or traverses</source>
      <translation>Höjdtåg eller polygontåg</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/hmk_adjustment.py" />
      <source>Type of network</source>
      <translation>Nättyp</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/hmk_adjustment.py" />
      <source>Control points</source>
      <translation>Utgångspunkter</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/hmk_adjustment.py" />
      <source>Misclosures</source>
      <translation>Slutningsfel</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/hmk_adjustment.py" />
      <source>Readings</source>
      <translation>Avläsningar</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/hmk_adjustment.py" />
      <source>Advice</source>
      <translation>Råd</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/hmk_adjustment.py" />
      <source>Scale of the control points against the free network (ppm)</source>
      <translation>Utgångspunkternas skala mot det fria nätet (ppm)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>All files (*);;Instrument files (*.jxl *.xml *.gsi *.m5 *.dat *.sdr *.rw5 *.raw *.asc);;Coordinates and networks (*.k *.geo *.pxy *.gkf *.xml *.points);;Tables (*.csv *.txt *.xlsx *.ods)</source>
      <translation>Alla filer (*);;Instrumentfiler (*.jxl *.xml *.gsi *.m5 *.dat *.sdr *.rw5 *.raw *.asc);;Koordinater och nät (*.k *.geo *.pxy *.gkf *.xml *.points);;Tabeller (*.csv *.txt *.xlsx *.ods)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>Import survey</source>
      <translation>Importera mätdata</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>&lt;p&gt;Reads a survey file into the layers that the other algorithms take. From instruments: Trimble JobXML and TDEF, LandXML, Leica HeXML and GSI, M5 from total stations and DiNi levels, Sokkia SDR, and RW5. Also GTRANS k-files, SBG Geo, PXY, gama-local XML, the georeferencer's .points files, and tables of points, observations or baselines in text, CSV, xlsx and ods. The format is recognised by the content.&lt;/p&gt;&lt;p&gt;The log says what was found, which corrections were applied, and how many of the instrument's own coordinates or heights came out the same when computed again.&lt;/p&gt;&lt;p&gt;Each reading of a total station becomes a row, as it was read. Run &lt;i&gt;Check observations&lt;/i&gt; on them to get set means for the adjustment.&lt;/p&gt;&lt;p&gt;&lt;b&gt;CRS&lt;/b&gt; goes before any system that the file names, and settles whether a table's x is north or east. Leave it empty for a local system. With a CRS, &lt;i&gt;Adjust network&lt;/i&gt; by default reduces the observations from the ground to the map, which GNU Gama does not.&lt;/p&gt;</source>
      <translation>&lt;p&gt;Läser en mätfil till de lager som de andra algoritmerna tar. Från instrument: Trimble JobXML och TDEF, LandXML, Leica HeXML och GSI, M5 från totalstationer och DiNi-avvägare, Sokkia SDR och RW5. Dessutom k-filer från GTRANS, SBG Geo, PXY, gama-local-XML, georefererarens .points-filer och tabeller med punkter, mätningar eller baslinjer i text, CSV, xlsx och ods. Formatet känns igen på innehållet.&lt;/p&gt;&lt;p&gt;Loggen anger vad som hittades, vilka korrektioner som påfördes och hur många av instrumentets egna koordinater eller höjder som blev desamma när de beräknades på nytt.&lt;/p&gt;&lt;p&gt;Varje avläsning från en totalstation blir en rad, så som den lästes av. Kör &lt;i&gt;Kontrollera mätningar och bilda medeltal&lt;/i&gt; på dem för att få satsmedeltal till utjämningen.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Koordinatsystem&lt;/b&gt; går före det system som filen anger, och avgör om x i en tabell är norr eller öst. Lämna det tomt för ett lokalt system. Med ett koordinatsystem reducerar &lt;i&gt;Utjämna nät&lt;/i&gt; som standard mätningarna från marken till kartplanet, vilket GNU Gama inte gör.&lt;/p&gt;</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>Survey file</source>
      <translation>Mätfil</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>CRS</source>
      <translation>Koordinatsystem</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>Decimal degrees</source>
      <translation>Decimalgrader</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>Degrees, minutes and seconds (12-34-56.7 or 12.34567)</source>
      <translation>Grader, minuter och sekunder (12-34-56.7 eller 12.34567)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>Unit of angles, in a table that states none</source>
      <translation>Vinkelenhet, i en tabell som inte anger någon</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>A table's columns in order, such as: id north east h</source>
      <translation>Tabellens kolumner i ordning, till exempel: id north east h</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>Sheet of a workbook (empty: all)</source>
      <translation>Blad i en arbetsbok (tomt: alla)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>GSI codes that start a station, such as: 2 21</source>
      <translation>GSI-koder som inleder en station, till exempel: 2 21</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>Points</source>
      <translation>Punkter</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>Observations</source>
      <translation>Mätningar</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>Covariances</source>
      <translation>Kovarianser</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>Lines</source>
      <translation>Linjer</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>Staff readings and coordinate records</source>
      <translation>Stångavläsningar och koordinatposter</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>Baselines</source>
      <translation>Baslinjer</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>Recognised format</source>
      <translation>Igenkänt format</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>CRS: {crs}</source>
      <translation>Koordinatsystem: {crs}</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>Points: {points}; observations: {observations}; covariances: {covariances}; lines: {lines}</source>
      <translation>Punkter: {points}; mätningar: {observations}; kovarianser: {covariances}; linjer: {lines}</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>Baselines: {count}</source>
      <translation>Baslinjer: {count}</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>The file names {own}, but {chosen} is chosen. The layers get the chosen CRS, and no coordinate is changed.</source>
      <translation>Filen anger {own}, men {chosen} är valt. Lagren får det valda koordinatsystemet, och inga koordinater ändras.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>The file's system '{named}' is not known, so the layers have no CRS.</source>
      <translation>Filens system '{named}' är okänt, så lagren får inget koordinatsystem.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>The coordinates are degrees in {crs}. Adjustments and fits need metres.</source>
      <translation>Koordinaterna är grader i {crs}. Utjämningar och inpassningar kräver meter.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>The points lie in the area of {crs} only if north and east are swapped.</source>
      <translation>Punkterna ligger inom området för {crs} bara om norr och öst kastas om.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>The points lie outside the area of {crs}. Check the CRS.</source>
      <translation>Punkterna ligger utanför området för {crs}. Kontrollera koordinatsystemet.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>{stem} points</source>
      <translation>{stem} punkter</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>{stem} lines</source>
      <translation>{stem} linjer</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>{stem} observations</source>
      <translation>{stem} mätningar</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>{stem} covariances</source>
      <translation>{stem} kovarianser</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>{stem} baselines</source>
      <translation>{stem} baslinjer</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>{stem} readings</source>
      <translation>{stem} avläsningar</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_survey.py" />
      <source>The file has {count} rows for the output '{title}', which is skipped.</source>
      <translation>Filen har {count} rader för resultatet '{title}', som hoppas över.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/protect_shapes.py" />
      <source>Protect shapes</source>
      <translation>Skydda former</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/protect_shapes.py" />
      <source>Makes a new model in which each building, or group of touching objects, moves as one rigid body with the fit's scale. Convert all layers with the new model: a boundary that shares a corner with a house then still shares it. Control points still land exactly.
An object is relaxed, and marked, if it holds two control points that disagree with its shape, or if it would depart from the plain model by more than the tolerance. Neighbours so close that the gap could fold move together.
Give the layers as they are before the conversion.</source>
      <translation>Skapar en ny modell där varje byggnad, eller grupp av objekt som ligger an mot varandra, flyttas som en stel kropp med inpassningens skala. Transformera alla lager med den nya modellen: en gräns som delar ett hörn med ett hus gör det då även efteråt. Passpunkterna hamnar fortfarande exakt rätt.
Ett objekt släpps, och markeras, om det innehåller två passpunkter som motsäger dess form, eller om det skulle avvika från den oskyddade modellen med mer än toleransen. Grannar som ligger så tätt att mellanrummet kunde vika sig flyttas tillsammans.
Ange lagren som de är före transformationen.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/protect_shapes.py" />
      <source>Layers whose shapes must hold</source>
      <translation>Lager vars former ska bevaras</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/protect_shapes.py" />
      <source>Largest departure from the plain model (mm)</source>
      <translation>Största avvikelse från den oskyddade modellen (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/protect_shapes.py" />
      <source>Back to the plain model at (m)</source>
      <translation>Tillbaka till den oskyddade modellen efter (m)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/protect_shapes.py" />
      <source>New model</source>
      <translation>Ny modell</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/protect_shapes.py" />
      <source>Protected shapes</source>
      <translation>Skyddade former</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/protect_shapes.py" />
      <source>Objects that are not rigid</source>
      <translation>Objekt som inte är stela</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/protect_shapes.py" />
      <source>Largest departure (mm)</source>
      <translation>Största avvikelse (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/protect_shapes.py" />
      <source>{count} {name}</source>
      <translation>{name} ({count})</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/protect_shapes.py" />
      <source>Objects: {counts}. The largest departure is {departure:.1f} mm.</source>
      <translation>Objekt: {counts}. Den största avvikelsen är {departure:.1f} mm.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/protect_shapes.py" />
      <source>{objects} could not stay rigid: {names}.</source>
      <translation>{objects} kunde inte behålla sin form: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/protect_shapes.py" />
      <source>{number} object</source>
      <translation>{number} objekt</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/protect_shapes.py" />
      <source>{number} objects</source>
      <translation>{number} objekt</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/protect_shapes.py" />
      <source>Status</source>
      <translation>Status</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/simulate_network.py" />
      <source>Simulate network</source>
      <translation>Simulera nät</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/simulate_network.py" />
      <source>&lt;p&gt;Gives all that needs no measured value: ellipses, k, MUF, YT and the uncertainty of distances, with a verdict on each of HMK's design criteria. It proposes the extra observations that would do most for the weakest ones.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Points&lt;/b&gt; need an &lt;i&gt;id&lt;/i&gt;, a &lt;i&gt;role&lt;/i&gt; and a rough position.&lt;/p&gt;&lt;p&gt;Plan the sights in any of three ways: an observation table without values; lines drawn from point to point; or a &lt;b&gt;range&lt;/b&gt;, within which all points sight each other. A line or row without a &lt;i&gt;type&lt;/i&gt; gets the observations of the chosen &lt;b&gt;programme&lt;/b&gt;.&lt;/p&gt;&lt;p&gt;&lt;b&gt;GNSS&lt;/b&gt; is planned by a table of &lt;i&gt;session&lt;/i&gt; and &lt;i&gt;id&lt;/i&gt;, or of baselines without values. Stomnat can also propose the sessions.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Distances to assess&lt;/b&gt; is a table of &lt;i&gt;from_id&lt;/i&gt; and &lt;i&gt;to_id&lt;/i&gt;, or lines between points, observed or not.&lt;/p&gt;</source>
      <translation>&lt;p&gt;Ger allt som inte kräver mätvärden: ellipser, k-tal, MUF, YT och osäkerheten i avstånd, med en bedömning mot vart och ett av HMK:s krav på nätutformning. Föreslår de extra mätningar som skulle göra mest nytta för de svagaste.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Punkter&lt;/b&gt; ska ha &lt;i&gt;id&lt;/i&gt;, &lt;i&gt;role&lt;/i&gt; och ett ungefärligt läge.&lt;/p&gt;&lt;p&gt;Planera sikterna på något av tre sätt: en mätningstabell utan värden, linjer ritade från punkt till punkt, eller en &lt;b&gt;räckvidd&lt;/b&gt; inom vilken alla punkter mäts mot varandra. En linje eller rad utan &lt;i&gt;type&lt;/i&gt; får mätningarna i det valda &lt;b&gt;mätprogrammet&lt;/b&gt;.&lt;/p&gt;&lt;p&gt;&lt;b&gt;GNSS&lt;/b&gt; planeras med en tabell med &lt;i&gt;session&lt;/i&gt; och &lt;i&gt;id&lt;/i&gt;, eller med baslinjer utan värden. Stomnat kan också föreslå sessionerna.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Avstånd att bedöma&lt;/b&gt; är en tabell med &lt;i&gt;from_id&lt;/i&gt; och &lt;i&gt;to_id&lt;/i&gt;, eller linjer mellan punkter, oavsett om de mäts eller inte.&lt;/p&gt;</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/simulate_network.py" />
      <source>Planned observations or sights</source>
      <translation>Planerade mätningar eller sikter</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/simulate_network.py" />
      <source>Also sight all neighbours within this range (m)</source>
      <translation>Mät också mot alla grannar inom denna räckvidd (m)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/simulate_network.py" />
      <source>Programme for each sight</source>
      <translation>Mätprogram för varje sikt</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/simulate_network.py" />
      <source>Full sets</source>
      <translation>Helsatser</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/simulate_network.py" />
      <source>GNSS session plan</source>
      <translation>Sessionsplan för GNSS</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/simulate_network.py" />
      <source>Propose GNSS sessions for all points</source>
      <translation>Föreslå GNSS-sessioner för alla punkter</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/simulate_network.py" />
      <source>Planned baselines</source>
      <translation>Planerade baslinjer</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/simulate_network.py" />
      <source>Distances to assess</source>
      <translation>Avstånd att bedöma</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/simulate_network.py" />
      <source>Target for each observation's k</source>
      <translation>Mål för varje mätnings k-tal</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/simulate_network.py" />
      <source>Propose at most this many observations</source>
      <translation>Föreslå högst så här många mätningar</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/simulate_network.py" />
      <source>GNSS receivers</source>
      <translation>GNSS-mottagare</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/simulate_network.py" />
      <source>Proposed observations</source>
      <translation>Föreslagna mätningar</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/simulate_network.py" />
      <source>Assessed distances</source>
      <translation>Bedömda avstånd</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/simulate_network.py" />
      <source>Session plan</source>
      <translation>Sessionsplan</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/simulate_network.py" />
      <source>Smallest k</source>
      <translation>Minsta k-tal</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/simulate_network.py" />
      <source>GNSS sessions for as many points</source>
      <translation>GNSS-sessioner för lika många punkter</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layer.py" />
      <source>Transform a layer</source>
      <translation>Transformera lager</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layer.py" />
      <source>Moves every vertex through a model from 'Fit a transformation', 'Fit heights' or 'Protect shapes', or through a PROJ tinshift file. Z, M, arcs, attributes and the style are kept, and vertices that coincided still do.
A model bends long straight lines. Densify to keep a point that lies on a line on it.
Features outside the control points' hull, and those made invalid, are listed in the log.</source>
      <translation>Flyttar varje brytpunkt med en modell från 'Passa in transformation', 'Passa in höjder' eller 'Skydda former', eller med en tinshift-fil för PROJ. Z, M, bågar, attribut och stil behålls, och brytpunkter som sammanföll gör det fortfarande.
En modell böjer långa räta linjer. Förtäta för att en punkt som ligger på en linje ska ligga kvar på den.
Objekt utanför passpunkternas konvexa hölje, och objekt som blir ogiltiga, listas i loggen.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layer.py" />
      <source>Transformed</source>
      <translation>Transformerat</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layer.py" />
      <source>'{name}' mixes geometry types, which this output cannot hold with all their Z and M. Use 'Transform layers to a GeoPackage', which can.</source>
      <translation>'{name}' blandar geometrityper, som det här resultatet inte kan lagra med alla Z och M. Använd 'Transformera lager till GeoPackage', som klarar det.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layer.py" />
      <source>A {ending} file may lose arcs, M, decimals, long texts or the whole geometry. A GeoPackage holds them all.</source>
      <translation>En {ending}-fil kan förlora bågar, M, decimaler, långa texter eller hela geometrin. Ett GeoPackage rymmer allt detta.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>Transform layers to a GeoPackage</source>
      <translation>Transformera lager till GeoPackage</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>Does what 'Transform a layer' does, to many layers, and writes them with their styles to one GeoPackage. Layers of any size pass through in small batches.
The file appears when all of it is written, and then replaces any file of that name. A cancel or an error leaves everything as it was.
Tables without geometry are copied unchanged.</source>
      <translation>Gör detsamma som 'Transformera lager', med många lager, och skriver dem med sina stilar till ett GeoPackage. Lagren kan vara hur stora som helst, eftersom de behandlas i små omgångar.
Filen skapas när allt är skrivet och ersätter då en eventuell fil med samma namn. Vid avbrott eller fel förblir allt som det var.
Tabeller utan geometri kopieras oförändrade.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>Layers</source>
      <translation>Lager</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>Open the layers afterwards</source>
      <translation>Öppna lagren efteråt</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>GeoPackage (*.gpkg)</source>
      <translation>GeoPackage (*.gpkg)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>The output must be a file that ends in .gpkg.</source>
      <translation>Resultatet måste vara en fil som slutar på .gpkg.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>{obstacle} It is copied unchanged.</source>
      <translation>{obstacle} Det kopieras oförändrat.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>Table</source>
      <translation>Tabell</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>Features</source>
      <translation>Objekt</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>Vertices</source>
      <translation>Brytpunkter</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>Added</source>
      <translation>Tillagda</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>Outside the hull</source>
      <translation>Utanför höljet</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>Farthest (m)</source>
      <translation>Längst ut (m)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>Made invalid</source>
      <translation>Blev ogiltiga</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>Invalid before</source>
      <translation>Ogiltiga förut</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>Model file</source>
      <translation>Modellfil</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>Direction</source>
      <translation>Riktning</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>inverse</source>
      <translation>invers</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>forward</source>
      <translation>framåt</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>Densified</source>
      <translation>Förtätat</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>to {densified:g} mm</source>
      <translation>till {densified:g} mm</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>no</source>
      <translation>nej</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>Transformed layers</source>
      <translation>Transformerade lager</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>Invalid before in '{name}': {already_invalid}.</source>
      <translation>Ogiltiga redan förut i '{name}': {already_invalid}.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>Model</source>
      <translation>Modell</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>The fit alone</source>
      <translation>Enbart inpassningen</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>No recommendation: fewer than three points lie inside the hull.</source>
      <translation>Ingen rekommendation: färre än tre punkter ligger innanför det konvexa höljet.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>No recommendation: every method folds the map, or cannot be tested.</source>
      <translation>Ingen rekommendation: alla metoder viker kartan eller går inte att testa.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>Its error, {chosen_rms:.1f} mm RMS, is not clearly worse than the smallest, {best_rms:.1f} mm ({best}), and it deforms less: mean RMS × 10⁴ {chosen_mean_deformation:.3f} against {best_mean_deformation:.3f}.</source>
      <translation>Dess fel, {chosen_rms:.1f} mm RMS, är inte tydligt större än det minsta, {best_rms:.1f} mm ({best}), och den deformerar mindre: genomsnittligt RMS × 10⁴ {chosen_mean_deformation:.3f} mot {best_mean_deformation:.3f}.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>It has the smallest error, {rms:.1f} mm RMS, and deforms least of the methods that come close: {others}.</source>
      <translation>Den har det minsta felet, {rms:.1f} mm RMS, och deformerar minst av de metoder som kommer nära: {others}.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>It has clearly the smallest error, {rms:.1f} mm RMS.</source>
      <translation>Den har klart minst fel, {rms:.1f} mm RMS.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>Recommended: {chosen}.</source>
      <translation>Rekommenderad metod: {chosen}.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>{name} is ruled out, since it folds at {names}.</source>
      <translation>{name} faller bort, eftersom kartan viker sig vid {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>Pointwise affine predicts better, but tears the map and has no inverse.</source>
      <translation>Punktvis affin skattar bättre, men river isär kartan och saknar invers.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>Errors</source>
      <translation>Fel</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>Residual models compared</source>
      <translation>Jämförelse av restfelsmodeller</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>Method</source>
      <translation>Metod</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>RMS error</source>
      <translation>RMS-fel</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>Largest</source>
      <translation>Största</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>Hull RMS</source>
      <translation>RMS på höljet</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>Hull largest</source>
      <translation>Största på höljet</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>Mean deform.</source>
      <translation>Medeldeform.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>Largest deform.</source>
      <translation>Största deform.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>RMS × 10⁴ of the tilt of 10 m squares within the hull</source>
      <translation>RMS × 10⁴ för lutningen hos 10-metersrutor innanför höljet</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>RMS × 10⁴ of the deformation of 10 m squares within the hull</source>
      <translation>RMS × 10⁴ för deformationen av 10-metersrutor innanför höljet</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>{method}, to {control_points}</source>
      <translation>{method}, på {control_points}</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>{number} control point</source>
      <translation>{number} passpunkt</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>{number} control points</source>
      <translation>{number} passpunkter</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>mm, at check points</source>
      <translation>mm, i kontrollpunkter</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>mm, each point predicted from the others</source>
      <translation>mm, varje punkt skattad ur de övriga</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>{count} inside the hull; {outer} extrapolated, counted apart</source>
      <translation>{count} innanför det konvexa höljet; {outer} extrapolerade, räknade för sig</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>Errors and deformation</source>
      <translation>Fel och deformation</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>The share of the inner points predicted to within each error. Higher is better.</source>
      <translation>Andelen inre punkter som skattas med högst det angivna felet. Högre är bättre.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>Error (mm)</source>
      <translation>Fel (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>Points that are predicted worst</source>
      <translation>Punkter som skattas sämst</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>By {result}. A bad point also raises its neighbours' errors.</source>
      <translation>Med {result}. En dålig punkt ökar också grannarnas fel.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>Point</source>
      <translation>Punkt</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>Excluded</source>
      <comment>plural</comment>
      <translation>Uteslutna</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>Reason</source>
      <translation>Orsak</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/grid.py" />
      <source>The model's source is in degrees. Lay the grid in the target system.</source>
      <translation>Modellens frånsystem är i grader. Lägg rutnätet i tillsystemet.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/grid.py" />
      <source>{rows} rows of {columns} cells, each {cell:g} m wide.</source>
      <translation>{rows} rader med {columns} rutor, var och en {cell:g} m bred.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/grid.py" />
      <source>{count:,} polygons are too many to hold in memory. Save the cells to a file of their own, or skip them and keep the raster.</source>
      <translation>{count} polygoner är för många att hålla i minnet. Spara rutorna i en egen fil, eller hoppa över dem och behåll rastret.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/grid.py" />
      <source>RMS × 10⁴: mean {mean:.2f}, largest {largest:.2f}.</source>
      <translation>RMS × 10⁴: medel {mean:.2f}, största {largest:.2f}.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/grid.py" />
      <source>The extent is empty.</source>
      <translation>Utsträckningen är tom.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/grid.py" />
      <source>The extent lies nowhere near the model, whose control points are at north {south:.0f} to {north:.0f}, east {west:.0f} to {east:.0f}. Is it in the system chosen under '{title}'?</source>
      <translation>Utsträckningen ligger långt från modellen, vars passpunkter ligger vid norr {south:.0f} till {north:.0f}, öst {west:.0f} till {east:.0f}. Är den angiven i det system som är valt under '{title}'?</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/grid.py" />
      <source>Worst</source>
      <translation>Sämsta</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/grid.py" />
      <source>Worst triangles: {names}.</source>
      <translation>Sämsta trianglar: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/grid.py" />
      <source>Cells</source>
      <translation>Rutor</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/grid.py" />
      <source>{rows} rows of {columns}, each {cell:g} m wide</source>
      <translation>{rows} rader med {columns}, var och en {cell:g} m bred</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/grid.py" />
      <source>Mean RMS × 10⁴</source>
      <translation>Genomsnittligt RMS × 10⁴</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/grid.py" />
      <source>Largest RMS × 10⁴</source>
      <translation>Största RMS × 10⁴</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/grid.py" />
      <source>Deformed, at 1 or more</source>
      <translation>Deformerade, 1 eller mer</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/grid.py" />
      <source>{share:.1%} of the cells</source>
      <translation>{share:.1%} av rutorna</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/grid.py" />
      <source>RMS × 10⁴ is the typical change of a 10 m length in mm, apart from even scaling.</source>
      <translation>RMS × 10⁴ är den typiska ändringen i mm av en längd på 10 m, bortsett från jämn skalning.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/grid.py" />
      <source>For a height model, RMS × 10⁴ is the typical tilt of a 10 m line, in mm.</source>
      <translation>För en höjdmodell är RMS × 10⁴ den typiska lutningen i mm över en linje på 10 m.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/grid.py" />
      <source>Rank</source>
      <translation>Plats</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/grid.py" />
      <source>Smallest angle (gon)</source>
      <translation>Minsta vinkel (gon)</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/grid.py" />
      <source>Shape</source>
      <translation>Form</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/grid.py" />
      <source>Check {names}, in three or more of these triangles.</source>
      <translation>Kontrollera {names}, som ingår i tre eller fler av de här trianglarna.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/grid.py" />
      <source>A sliver needs more control points near it, or trimming.</source>
      <translation>En smal triangel behöver fler passpunkter i närheten, eller tas bort.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/raster.py" />
      <source>The raster must be a GeoTIFF, with a name that ends in .tif.</source>
      <translation>Rastret måste vara en GeoTIFF, med ett namn som slutar på .tif.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/raster.py" />
      <source>The raster could not be read back. Is the disk full?</source>
      <translation>Rastret gick inte att läsa in igen. Är disken full?</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/raster.py" />
      <source>Cannot store the raster's style: {message}</source>
      <translation>Kan inte spara rastrets stil: {message}</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/raster.py" />
      <source>Cannot write the raster: {error}</source>
      <translation>Kan inte skriva rastret: {error}</translation>
    </message>
    <message>
      <location filename="../plugin/framework/algorithm.py" />
      <source>Control networks</source>
      <translation>Stomnät</translation>
    </message>
    <message>
      <location filename="../plugin/framework/algorithm.py" />
      <source>Transformation</source>
      <translation>Transformation</translation>
    </message>
    <message>
      <location filename="../plugin/framework/algorithm.py" />
      <source>Survey files</source>
      <translation>Mätfiler</translation>
    </message>
    <message>
      <location filename="../plugin/framework/algorithm.py" />
      <source>Stomnat needs the Python package {package}, which this QGIS lacks. On Windows, run the OSGeo4W installer and tick python3-{package}, or type 'python -m pip install {package}' in the OSGeo4W Shell. On Debian or Ubuntu, type 'sudo apt install python3-{package}'. On macOS, run pip from the Python inside QGIS.app. Then restart QGIS.</source>
      <translation>Stomnat behöver Python-paketet {package}, som saknas i denna QGIS. I Windows: kör installationsprogrammet för OSGeo4W och kryssa för python3-{package}, eller skriv 'python -m pip install {package}' i OSGeo4W Shell. I Debian eller Ubuntu: skriv 'sudo apt install python3-{package}'. I macOS: kör pip från den Python som ligger i QGIS.app. Starta sedan om QGIS.</translation>
    </message>
    <message>
      <location filename="../plugin/framework/algorithm.py" />
      <source>The computer ran out of memory. Nothing was written.</source>
      <translation>Datorns minne tog slut. Ingenting har skrivits.</translation>
    </message>
    <message>
      <location filename="../plugin/framework/algorithm.py" />
      <source>As QGIS</source>
      <translation>Samma som QGIS</translation>
    </message>
    <message>
      <location filename="../plugin/framework/algorithm.py" />
      <source>Language of the report</source>
      <translation>Rapportens språk</translation>
    </message>
    <message>
      <location filename="../plugin/framework/algorithm.py" />
      <source>Verdicts, as JSON</source>
      <translation>Bedömningar, som JSON</translation>
    </message>
    <message>
      <location filename="../plugin/framework/algorithm.py" />
      <source>Warnings</source>
      <translation>Varningar</translation>
    </message>
    <message>
      <location filename="../plugin/framework/algorithm.py" />
      <source>Report</source>
      <translation>Rapport</translation>
    </message>
    <message>
      <location filename="../plugin/framework/algorithm.py" />
      <source>HTML files (*.html);;PDF/A files (*.pdf)</source>
      <translation>HTML-filer (*.html);;PDF/A-filer (*.pdf)</translation>
    </message>
    <message>
      <location filename="../plugin/framework/algorithm.py" />
      <source>Report as PDF/A</source>
      <translation>Rapport som PDF/A</translation>
    </message>
    <message>
      <location filename="../plugin/framework/algorithm.py" />
      <source>PDF/A files (*.pdf)</source>
      <translation>PDF/A-filer (*.pdf)</translation>
    </message>
    <message>
      <location filename="../plugin/framework/outputs.py" />
      <source>{text} is open in the project, and would be replaced. Remove its layers, or choose another file.</source>
      <translation>{text} är öppen i projektet och skulle ersättas. Ta bort dess lager, eller välj en annan fil.</translation>
    </message>
    <message>
      <location filename="../plugin/framework/outputs.py" />
      <source>A MapInfo TAB file would round the coordinates. Choose a GeoPackage.</source>
      <translation>En MapInfo TAB-fil skulle avrunda koordinaterna. Välj ett GeoPackage.</translation>
    </message>
    <message>
      <location filename="../plugin/framework/outputs.py" />
      <source>'{table}' in {path} is a raster. Choose another name.</source>
      <translation>'{table}' i {path} är ett raster. Välj ett annat namn.</translation>
    </message>
    <message>
      <location filename="../plugin/framework/outputs.py" />
      <source>'{title}' has no geometry, so it cannot be a shapefile. Choose a GeoPackage or a CSV file.</source>
      <translation>'{title}' saknar geometri och kan inte bli en shapefil. Välj ett GeoPackage eller en CSV-fil.</translation>
    </message>
    <message>
      <location filename="../plugin/framework/run.py" />
      <source>The extent cannot be transformed to {crs}.</source>
      <translation>Utbredningen kan inte transformeras till {crs}.</translation>
    </message>
    <message>
      <location filename="../plugin/framework/sources.py" />
      <source>'{name}' could not be read.</source>
      <translation>'{name}' gick inte att läsa.</translation>
    </message>
    <message>
      <location filename="../plugin/framework/sources.py" />
      <source>'{name}' could not be read whole: {problem}</source>
      <translation>'{name}' kunde inte läsas i sin helhet: {problem}</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/corrections.py" />
      <source>It repeats an earlier correction.</source>
      <translation>Den upprepar en tidigare rättelse.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/corrections.py" />
      <source>Corrected by hand: {what}. Reason: {why}</source>
      <translation>Rättat manuellt: {what}. Orsak: {why}</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/corrections.py" />
      <source>Corrected by hand, with no reason given: {what}.</source>
      <translation>Rättat manuellt, utan angiven orsak: {what}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/corrections.py" />
      <source>line {number}</source>
      <translation>rad {number}</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/corrections.py" />
      <source>item {number}</source>
      <translation>post {number}</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/corrections.py" />
      <source>This is not one whole JSON object: {text}</source>
      <translation>Detta är inte ett helt JSON-objekt: {text}</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/corrections.py" />
      <source>A correction has no '{key}', only {keys}.</source>
      <translation>En rättelse har inte '{key}', bara {keys}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/corrections.py" />
      <source>The change must be a number, in metres.</source>
      <translation>Ändringen (change) ska vara ett tal, i meter.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/corrections.py" />
      <source>The action and the reason must be text.</source>
      <translation>Åtgärden (action) och orsaken (reason) ska vara text.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/corrections.py" />
      <source>Corrections, {place}: {problem}</source>
      <translation>Rättelser, {place}: {problem}</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/decisions.py" />
      <source>Released by hand</source>
      <translation>Frisläppt manuellt</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/decisions.py" />
      <source>Released by hand: {names}.</source>
      <translation>Frisläppta manuellt: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/decisions.py" />
      <source>Excluded by hand</source>
      <translation>Utesluten manuellt</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/decisions.py" />
      <source>{title}: there is no {names}.</source>
      <translation>{title}: {names} finns inte.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/geocentric.py" />
      <source>x, y and z are not a geocentric point on the Earth's surface</source>
      <translation>x, y och z är inte en geocentrisk punkt på jordytan</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/geocentric.py" />
      <source>The points are geocentric. The results are in {crs}; 'CRS' chooses another.</source>
      <translation>Punkterna är geocentriska. Resultatet är i {crs}; ett annat väljs under 'Koordinatsystem'.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/geocentric.py" />
      <source>{crs} is not a projection of a modern geocentric datum. Adjust GNSS in one such as SWEREF 99, and transform the result.</source>
      <translation>{crs} är ingen projektion av ett modernt geocentriskt datum. Utjämna GNSS i till exempel SWEREF 99 och transformera resultatet.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/geocentric.py" />
      <source>The geoid model has no value at {count} of the points.</source>
      <translation>Geoidmodellen saknar värde vid {count} av punkterna.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/geocentric.py" />
      <source>from the points' field geoid_height</source>
      <translation>ur punkternas fält geoid_height</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/geocentric.py" />
      <source>No geoid is given, so each point has the geoid height in the field '{heading}', or else that of the nearest point that has one.</source>
      <translation>Ingen geoid är angiven, så varje punkt har geoidhöjden i fältet '{heading}', eller annars den hos närmaste punkt som har en.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/geodesy.py" />
      <source>Give a geoid model or a constant geoid height, not both.</source>
      <translation>Ange en geoidmodell eller en konstant geoidhöjd, inte båda.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/geodesy.py" />
      <source>The geoid model '{name}' must be a raster file with a CRS.</source>
      <translation>Geoidmodellen '{name}' måste vara en rasterfil med koordinatsystem.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/geodesy.py" />
      <source>'{name}' is no geoid model in metres: it has values beyond ±120.</source>
      <translation>'{name}' är ingen geoidmodell i meter: den har värden utanför ±120.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/geodesy.py" />
      <source>The geoid model '{name}' cannot be read.</source>
      <translation>Geoidmodellen '{name}' kan inte läsas.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/geodesy.py" />
      <source>{description} is not a map projection, so nothing can be reduced to it.</source>
      <translation>{description} är ingen kartprojektion, så det finns inget att reducera till.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/geographic.py" />
      <source>{title}: {crs} is a geographic CRS, in degrees, so set 'CRS' to the projection that the result is to be in. A local system needs a layer with no CRS.</source>
      <translation>{title}: {crs} är ett geografiskt koordinatsystem, i grader, så ange den projektion som resultatet ska ligga i under 'Koordinatsystem'. Ett lokalt system kräver ett lager utan koordinatsystem.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/geographic.py" />
      <source>only one of latitude and longitude is given</source>
      <translation>bara en av latitud och longitud är angiven</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/geographic.py" />
      <source>it cannot be projected to {crs}</source>
      <translation>den kan inte projiceras till {crs}</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/geographic.py" />
      <source>The latitudes and longitudes are projected to {crs}.</source>
      <translation>Latituderna och longituderna projiceras till {crs}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/geographic.py" />
      <source>The heights beside the latitudes and longitudes are taken as above the geoid. If they are above the ellipsoid, name their field h_ell.</source>
      <translation>Höjderna intill latituderna och longituderna tas som höjder över geoiden. Kalla fältet h_ell om de är över ellipsoiden.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/geographic.py" />
      <source>the geoid model has no value for it</source>
      <translation>geoidmodellen saknar värde för den</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/geographic.py" />
      <source>The heights are above the ellipsoid, and the geoid height is taken off them.</source>
      <translation>Höjderna är över ellipsoiden, och geoidhöjden dras ifrån.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/geographic.py" />
      <source>too large for degrees</source>
      <translation>för stort för att vara grader</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/geographic.py" />
      <source>{title}: {own} and {crs} have different datums. Choose a projection of the layer's own datum, and transform the result.</source>
      <translation>{title}: {own} och {crs} har olika datum. Välj en projektion i lagrets eget datum och transformera resultatet.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/geographic.py" />
      <source>The latitudes and longitudes are taken to be in the datum of {crs}. Nothing is shifted between datums.</source>
      <translation>Latituderna och longituderna antas ha samma datum som {crs}. Inget transformeras mellan datum.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/placing.py" />
      <source>In {crs}, these points' north and east do not fit their latitude and longitude, so the CRS may be wrong: {names}.</source>
      <translation>I {crs} stämmer inte dessa punkters norr och öst med deras latitud och longitud, så koordinatsystemet kan vara fel: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/placing.py" />
      <source>The file's own grid is not known, so the points were put in {crs} by their latitude and longitude. Its grid coordinates are in north_file and east_file.</source>
      <translation>Filens eget plana system är okänt, så punkterna lades i {crs} efter sin latitud och longitud. Dess plana koordinater finns i north_file och east_file.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/plan.py" />
      <source>Nothing is planned. Give observations, sights or GNSS sessions, or a range that reaches a neighbour.</source>
      <translation>Inget är planerat. Ange mätningar, sikter eller GNSS-sessioner, eller en räckvidd som når en granne.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/sessions.py" />
      <source>Give your own sessions or baselines, or ask for a plan, not both.</source>
      <translation>Ange egna sessioner eller baslinjer, eller be om en plan, inte båda.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/settings.py" />
      <source>Observations that join baselines must be as on the ground: switch the reductions on.</source>
      <translation>Mätningar som utjämnas ihop med baslinjer måste vara som på marken: slå på reduktionerna.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/settings.py" />
      <source>They lie inside it if north and east are swapped.</source>
      <translation>De ligger inom det om norr och öst kastas om.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/settings.py" />
      <source>Check the CRS; a local system needs none.</source>
      <translation>Kontrollera koordinatsystemet; ett lokalt system behöver inget.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/settings.py" />
      <source>The points lie outside the area of {crs}. {advice}</source>
      <translation>Punkterna ligger utanför området för {crs}. {advice}</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/settings.py" />
      <source>{problem} Reductions to that projection would be wrong.</source>
      <translation>{problem} Reduktioner till den projektionen skulle bli fel.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/settings.py" />
      <source>The coordinates look like a map projection's, but have no CRS. If they are, set 'CRS': without it, distances lack the projection's scale.</source>
      <translation>Koordinaterna ser ut att ligga i en kartprojektion men saknar koordinatsystem. Ange i så fall 'Koordinatsystem': utan det får längderna ingen projektionskorrektion.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/settings.py" />
      <source>The points have no CRS, so the frame is local and Cartesian: nothing is reduced.</source>
      <translation>Punkterna saknar koordinatsystem, så systemet är lokalt och kartesiskt: inget reduceras.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/settings.py" />
      <source>The frame is a local system on the curved earth, true to scale at the height {level:.1f} m.</source>
      <translation>Systemet är lokalt och ligger på den krökta jorden, skalriktigt på höjden {level:.1f} m.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/sights.py" />
      <source>it needs from_id and to_id, or a line between two points</source>
      <translation>det krävs from_id och to_id, eller en linje mellan två punkter</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/sights.py" />
      <source>vertex {vertex} is not at a point; the nearest is {name}, {gap:.1f} m away</source>
      <translation>brytpunkt {vertex} ligger inte på någon punkt; den närmaste är {name}, {gap:.1f} m bort</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/tables.py" />
      <source>Choose a table of observations, or one of baselines.</source>
      <translation>Välj en tabell med mätningar eller med baslinjer.</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/adjustment.py" />
      <source>Adjusted points</source>
      <translation>Utjämnade punkter</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/adjustment.py" />
      <source>By role</source>
      <translation>Efter roll</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/adjustment.py" />
      <source>Ellipses</source>
      <translation>Osäkerhetsellipser</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/adjustment.py" />
      <source>Exaggerated</source>
      <translation>Förstorade</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/adjustment.py" />
      <source>Residual vectors</source>
      <translation>Förbättringsvektorer</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/adjustment.py" />
      <source>By w</source>
      <translation>Efter w</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/adjustment.py" />
      <source>By k</source>
      <translation>Efter k-tal</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/checks.py" />
      <source>in {failures} failed loops or routes</source>
      <translation>i {failures} underkända slingor eller tåg</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/checks.py" />
      <source>By status</source>
      <translation>Efter status</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/estimates.py" />
      <source>Estimated parameters</source>
      <translation>Skattade parametrar</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/estimates.py" />
      <source>{what}: {value}, u = {u}. The difference from {assumed:g} {meaning} (t = {t:.1f}, limit {limit:.2f}).</source>
      <translation>{what}: {value}, u = {u}. Skillnaden mot {assumed:g} {meaning} (t = {t:.1f}, gräns {limit:.2f}).</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/estimates.py" />
      <source>is significant</source>
      <translation>är signifikant</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/estimates.py" />
      <source>is not significant</source>
      <translation>är inte signifikant</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/findings.py" />
      <source>Its observations are excluded.</source>
      <translation>De berörda mätningarna är uteslutna.</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/findings.py" />
      <source>The point is released.</source>
      <translation>Punkten är frisläppt.</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/findings.py" />
      <source>The distances are rescaled.</source>
      <translation>Längderna är omskalade.</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/findings.py" />
      <source>It is still to be dealt with.</source>
      <translation>Felet är inte åtgärdat.</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/findings.py" />
      <source>{done} That is a guess, so the result fails.</source>
      <translation>{done} Det är en gissning, så resultatet underkänns.</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/findings.py" />
      <source>Findings</source>
      <translation>Felindikationer</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/findings.py" />
      <source>By outcome</source>
      <translation>Efter utfall</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/findings.py" />
      <source>{label} at {points}</source>
      <translation>{label} vid {points}</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/survey.py" />
      <source>{title}: row {row} has no geometry, and is left out.</source>
      <translation>{title}: rad {row} saknar geometri och utelämnas.</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/survey.py" />
      <source>the geometry has arcs; segmentize the layer first</source>
      <translation>geometrin har bågar; segmentera lagret först</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/adjustment.py" />
      <source>This is a robust estimate, for looking at the network. Observations with large residuals have less weight, so u0, the uncertainties and the tests look better than the measurements are. Deal with the mistakes, and deliver a least-squares adjustment.</source>
      <translation>Detta är en robust skattning, för granskning av nätet. Mätningar med stora förbättringar har sänkt vikt, så u0, osäkerheterna och testerna ser bättre ut än mätningarna är. Åtgärda felen, och leverera en minsta-kvadratutjämning.</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/adjustment.py" />
      <source>Verdicts</source>
      <translation>Bedömningar</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/adjustment.py" />
      <source>Assignment and remarks</source>
      <translation>Uppdrag och anmärkningar</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/adjustment.py" />
      <source>Reference system and settings</source>
      <translation>Referenssystem och inställningar</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/adjustment.py" />
      <source>Network</source>
      <translation>Nät</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/adjustment.py" />
      <source>Ellipses and vectors are drawn {factor}. Change that in the Stomnat panel.</source>
      <translation>Ellipser och vektorer ritas {factor}. Det ändras i Stomnat-panelen.</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/adjustment.py" />
      <source>Released by hand: {name}</source>
      <translation>Frisläppt manuellt: {name}</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/adjustment.py" />
      <source>Robust estimate, not for delivery</source>
      <translation>Robust skattning, inte för leverans</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/checks.py" />
      <source>{readings} readings gave {count} means</source>
      <translation>{readings} avläsningar gav {count} medeltal</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/checks.py" />
      <source>Checks: {name}</source>
      <translation>Kontroller: {name}</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/checks.py" />
      <source>Reference system</source>
      <translation>Referenssystem</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/checks.py" />
      <source>Uncertainties where u is empty</source>
      <translation>Osäkerheter där u saknas</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/distances.py" />
      <source>The distance from {a} to {b} has a standard uncertainty of {u:.1f} mm.</source>
      <translation>Avståndet från {a} till {b} har standardosäkerheten {u:.1f} mm.</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/distances.py" />
      <source>Uncertainty</source>
      <translation>Osäkerhet</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/distances.py" />
      <source>From</source>
      <translation>Från</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/distances.py" />
      <source>To</source>
      <translation>Till</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/distances.py" />
      <source>Distance (m)</source>
      <translation>Avstånd (m)</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/plan.py" />
      <source>Simulation</source>
      <translation>Simulering</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/plan.py" />
      <source>{sessions} sessions for {count} points with {receivers} receivers</source>
      <translation>{sessions} sessioner för {count} punkter med {receivers} mottagare</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/plan.py" />
      <source>HMK's rule for GNSS</source>
      <translation>HMK:s regel för GNSS</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/plan.py" />
      <source>{advice} HMK's rule for GNSS gives {gnss}.</source>
      <translation>{advice} HMK:s regel för GNSS ger {gnss}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/plan.py" />
      <source>By GNSS instead</source>
      <translation>Med GNSS i stället</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/plan.py" />
      <source>{advice} By GNSS it would take {gnss}.</source>
      <translation>{advice} Med GNSS skulle det krävas {gnss}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/plan.py" />
      <source>Planned points</source>
      <translation>Planerade punkter</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/plan.py" />
      <source>Proposed</source>
      <translation>Föreslagen</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/plan.py" />
      <source>Session</source>
      <translation>Session</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/plan.py" />
      <source>The most useful comes first.</source>
      <translation>Den som gör mest nytta står först.</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/plan.py" />
      <source>Type</source>
      <translation>Typ</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/plan.py" />
      <source>Every observation has a k of at least {target:g}.</source>
      <translation>Alla mätningar har ett k-tal på minst {target:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/plan.py" />
      <source>The smallest k is {before:.2f}. More sessions would raise it.</source>
      <translation>Minsta k-tal är {before:.2f}. Fler sessioner skulle höja det.</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/plan.py" />
      <source>The smallest k is {before:.2f}, and no sight between neighbours is proposed to raise it.</source>
      <translation>Det minsta k-talet är {before:.2f}, och ingen sikt mellan grannar föreslås för att höja det.</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/plan.py" />
      <source> That is still below the target of {target:g}.</source>
      <translation> Det är fortfarande under målet {target:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/plan.py" />
      <source>The proposed observations ({count}) raise the smallest k from {before:.2f} to {after:.2f}.{reached}</source>
      <translation>De föreslagna mätningarna ({count}) höjer det minsta k-talet från {before:.2f} till {after:.2f}.{reached}</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/sequence.py" />
      <source>HMK adjustment</source>
      <translation>Utjämning enligt HMK</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/sequence.py" />
      <source>{advice} The result here is {ending}.</source>
      <translation>{advice} Resultatet här är {ending}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Directions both ways, and a distance</source>
      <translation>Riktningar åt båda håll och en längd</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Directions and zenith angles both ways, and a slope distance</source>
      <translation>Riktningar och zenitvinklar åt båda håll och en lutande längd</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Directions both ways</source>
      <translation>Riktningar åt båda håll</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>A distance</source>
      <translation>En längd</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>A levelled height difference</source>
      <translation>En avvägd höjdskillnad</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Refraction</source>
      <translation>Refraktion</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Scale and rotations of baselines</source>
      <translation>Baslinjernas skala och rotationer</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Corrections (a line each: a finding's 'correction', with a 'reason' added)</source>
      <translation>Rättelser (en per rad: en felindikations 'correction', med 'reason' tillagt)</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Observations to exclude (a line each, as 'obs_id' or 'obs_id: reason')</source>
      <translation>Mätningar att utesluta (en per rad, som 'obs_id' eller 'obs_id: orsak')</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Control points to release (a line each, as 'id' or 'id: reason')</source>
      <translation>Utgångspunkter att frisläppa (en per rad, som 'id' eller 'id: orsak')</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>gon, uncertainties in mgon</source>
      <translation>gon, osäkerheter i mgon</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Decimal degrees, uncertainties in arc seconds</source>
      <translation>Decimalgrader, osäkerheter i bågsekunder</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Degrees, minutes and seconds (12-34-56.7 or 12.34567), uncertainties in arc seconds</source>
      <translation>Grader, minuter och sekunder (12-34-56.7 eller 12.34567), osäkerheter i bågsekunder</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Unit of angles</source>
      <translation>Vinkelenhet</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>CRS, if the points' layer has none or is in degrees</source>
      <translation>Koordinatsystem, om punktlagret saknar det eller är i grader</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>As the points' roles say</source>
      <translation>Enligt punkternas roller</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Free: fixed and weighted points become datum points</source>
      <translation>Fritt: fasta och viktade punkter blir datumpunkter</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Datum</source>
      <translation>Datum</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Flag only</source>
      <translation>Flagga bara</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Exclude one by one</source>
      <translation>Uteslut en i taget</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Robust estimation, for looking only</source>
      <translation>Robust skattning, endast för granskning</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Data snooping</source>
      <translation>Data-snooping</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Exclude while |w| is above</source>
      <translation>Uteslut så länge |w| är över</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>As given</source>
      <translation>Som angivna</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Rescaled by u0</source>
      <translation>Omskalade med u0</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Rescaled group by group (variance components)</source>
      <translation>Omskalade gruppvis (varianskomponenter)</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Weights</source>
      <translation>Vikter</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Also estimate</source>
      <translation>Skatta även</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Weight all baselines by the standard model, not by their covariances</source>
      <translation>Vikta alla baslinjer med standardmodellen, inte med deras kovarianser</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Add centring and antenna height to the baselines' covariances</source>
      <translation>Lägg till centrering och antennhöjd i baslinjernas kovarianser</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Allow for the trivial baselines of each session</source>
      <translation>Ta hänsyn till de triviala baslinjerna i varje session</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Baselines, horizontal: constant part (mm)</source>
      <translation>Baslinjer, i plan: konstant del (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Baselines, horizontal: growing part (ppm)</source>
      <translation>Baslinjer, i plan: avståndsberoende del (ppm)</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Baselines, vertical: constant part (mm)</source>
      <translation>Baslinjer, i höjd: konstant del (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Baselines, vertical: growing part (ppm)</source>
      <translation>Baslinjer, i höjd: avståndsberoende del (ppm)</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Antenna height (mm)</source>
      <translation>Antennhöjd (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Instrument class, for observations without u</source>
      <translation>Instrumentklass, för mätningar utan u</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Instead of the class: direction, one set (mgon)</source>
      <translation>I stället för klassen: riktning, en helsats (mgon)</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Instead of the class: zenith angle, one set (mgon)</source>
      <translation>I stället för klassen: zenitvinkel, en helsats (mgon)</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Instead of the class: distance, constant part (mm)</source>
      <translation>I stället för klassen: längd, konstant del (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Instead of the class: distance, growing part (ppm)</source>
      <translation>I stället för klassen: längd, avståndsberoende del (ppm)</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Centring (mm)</source>
      <translation>Centrering (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Levelling, double run (mm/√km)</source>
      <translation>Dubbelavvägning (mm/√km)</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Lines were levelled one way only</source>
      <translation>Tågen är enkelavvägda</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Geoid model</source>
      <translation>Geoidmodell</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Or a constant geoid height (m)</source>
      <translation>Eller en konstant geoidhöjd (m)</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Reduce the observations from the ground to the map projection</source>
      <translation>Reducera mätningarna från marken till kartprojektionen</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Cartesian</source>
      <translation>Kartesiskt</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>On the curved earth</source>
      <translation>På den krökta jorden</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Local system, for points with no CRS</source>
      <translation>Lokalt system, för punkter utan koordinatsystem</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Height of the points that have none (m)</source>
      <translation>Höjd för punkter som saknar höjd (m)</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>True north</source>
      <translation>Geografiskt norr</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Grid north: they are bearings on the map</source>
      <translation>Kartnorr: de är bäringar i kartplanet</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Azimuths count from</source>
      <translation>Azimuter räknas från</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>For the report: assignment, staff, instruments and remarks</source>
      <translation>Till rapporten: uppdrag, personal, instrument och anmärkningar</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Exaggeration of ellipses and vectors (empty: to suit the network)</source>
      <translation>Förstoring av ellipser och vektorer (tomt: anpassad till nätet)</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Adjusted observations</source>
      <translation>Utjämnade mätningar</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Standard uncertainty of unit weight</source>
      <translation>Viktsenhetens standardosäkerhet</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Degrees of freedom</source>
      <translation>Frihetsgrader</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>none</source>
      <comment>singular</comment>
      <translation>ingen</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>all uncertainties times u0</source>
      <translation>alla osäkerheter gånger u0</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>variance components</source>
      <translation>varianskomponenter</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>No.</source>
      <translation>Nr</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Value</source>
      <translation>Värde</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>|w| whole</source>
      <translation>|w| hel baslinje</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>u(adj)</source>
      <translation>u(utj)</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Role</source>
      <translation>Roll</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>North</source>
      <translation>Norr</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>East</source>
      <translation>Öst</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>centring and antenna height are added</source>
      <translation>centrering och antennhöjd läggs till</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Reductions</source>
      <translation>Reduktioner</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Weights where u is empty</source>
      <translation>Vikter där u saknas</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Baselines' covariances</source>
      <translation>Baslinjernas kovarianser</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Reweighting</source>
      <translation>Omviktning</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Tests</source>
      <translation>Tester</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>risk 5 %, power 80 %, with the a priori uncertainties</source>
      <translation>risknivå 5 %, styrka 80 %, med osäkerheterna a priori</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>values in m and gon; u, v, MUF and YT in mm and mgon</source>
      <translation>värden i m och gon; u, v, MUF och YT i mm och mgon</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>robust estimation: large residuals get less weight, and the tests do not hold</source>
      <translation>robust skattning: stora förbättringar ger sänkt vikt, och testerna gäller inte</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>flag only</source>
      <translation>endast flaggning</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>exclude the observations of a mistake only if it is certain, and |w| &gt; {limit:g}</source>
      <translation>uteslut ett fels mätningar bara om felet är säkert och |w| &gt; {limit:g}</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>exclude the observations of each mistake, and then one by one while |w| &gt; {limit:g}</source>
      <translation>uteslut varje fels mätningar, och sedan en i taget så länge |w| &gt; {limit:g}</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>baselines {gnss_horizontal:g} mm + {gnss_horizontal_scale:g} ppm horizontally and {gnss_vertical:g} mm + {gnss_vertical_scale:g} ppm vertically, antenna height {antenna:g} mm</source>
      <translation>baslinjer {gnss_horizontal:g} mm + {gnss_horizontal_scale:g} ppm i plan och {gnss_vertical:g} mm + {gnss_vertical_scale:g} ppm i höjd, antennhöjd {antenna:g} mm</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>direction {direction:g} mgon, zenith angle {zenith:g} mgon, distance {distance:g} mm + {distance_scale:g} ppm, centring {centring:g} mm, levelling {levelling:g} mm/√km</source>
      <translation>riktning {direction:g} mgon, zenitvinkel {zenith:g} mgon, längd {distance:g} mm + {distance_scale:g} ppm, centrering {centring:g} mm, avvägning {levelling:g} mm/√km</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>{text} in single runs</source>
      <translation>{text} med enkelavvägda tåg</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>free</source>
      <translation>fritt</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>as the points' roles say</source>
      <translation>enligt punkternas roller</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Observations used</source>
      <translation>Använda mätningar</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Unknowns and datum defect</source>
      <translation>Obekanta och datumdefekt</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>{unknowns} and {defect}</source>
      <translation>{unknowns} och {defect}</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>none: uncertainties are a priori</source>
      <translation>saknas: osäkerheterna är a priori</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>u0 per kilometre</source>
      <translation>u0 per kilometer</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Trivial baselines</source>
      <translation>Triviala baslinjer</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>{share:.0f} % of all; the sessions are weighted for them, and f and k count the others</source>
      <translation>{share:.0f} % av alla; sessionerna viktas för dem, och f och k räknar de övriga</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Uncertainties: {name}</source>
      <translation>Osäkerheter: {name}</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>{factor}, from a redundancy of {redundancy:.1f}</source>
      <translation>{factor}, ur {redundancy:.1f} överbestämningar</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Local uncertainty in plane</source>
      <translation>Lokal lägesosäkerhet i plan</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>mean {mean:.1f} mm, largest {u:.1f} mm at {id}</source>
      <translation>medel {mean:.1f} mm, störst {u:.1f} mm i {id}</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Standardised residuals</source>
      <translation>Standardiserade förbättringar</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Estimated error</source>
      <translation>Skattat fel</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Unit</source>
      <translation>Enhet</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Flagged observations, the worst first ({worst} of {flagged}):</source>
      <translation>Flaggade mätningar, de sämsta först ({worst} av {flagged}):</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Note</source>
      <translation>Anmärkning</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Excluded observations</source>
      <translation>Uteslutna mätningar</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>v is the misclosure against the result, and w what it would get if put back.</source>
      <translation>v är avvikelsen mot resultatet, och w det värde mätningen skulle få om den togs med igen.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Why</source>
      <translation>Orsak</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>None.</source>
      <translation>Inga.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Coordinates in m and standard uncertainties in mm. The standard ellipse has the semi-axes a and b, and a's bearing θ in gon. It covers 39 %; 2.45 times larger it covers 95 %.</source>
      <translation>Koordinater i m och standardosäkerheter i mm. Osäkerhetsellipsen har halvaxlarna a och b, och θ är bäringen för a i gon. Dess täckningsgrad är 39 %; förstorad 2.45 gånger täcker den 95 %.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>{plane}, height {height}</source>
      <translation>{plane}, i höjd {height}</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>curvature and refraction (κ = {refraction:g}), in a local system that is true to scale at the height {level:.1f} m</source>
      <translation>jordkrökning och refraktion (κ = {refraction:g}), i ett lokalt system som är skalriktigt på höjden {level:.1f} m</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>; mean height {mean_height:g} m</source>
      <translation>; medelhöjd {mean_height:g} m</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>curvature, refraction (κ = {refraction:g}), height and projection; geoid {geoid}{height}</source>
      <translation>jordkrökning, refraktion (κ = {refraction:g}), höjd och projektion; geoid {geoid}{height}</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/checks.py" />
      <source>The known point {name} is common to {failures} failed routes.</source>
      <translation>Den kända punkten {name} är gemensam för {failures} underkända tåg.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/checks.py" />
      <source>The line {route} is common to {failures} failed loops or routes.</source>
      <translation>Sträckan {route} ingår i {failures} underkända slingor eller tåg.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/checks.py" />
      <source>What the failed loops and routes share</source>
      <translation>Vad de underkända slingorna och tågen har gemensamt</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/figures.py" />
      <source>k 0.5 or more</source>
      <translation>k 0.5 eller mer</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/figures.py" />
      <source>k 0.3 to 0.5</source>
      <translation>k 0.3 till 0.5</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/figures.py" />
      <source>k below 0.3</source>
      <translation>k under 0.3</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/figures.py" />
      <source>Accepted</source>
      <translation>Godkänd</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/figures.py" />
      <source>Flagged</source>
      <translation>Flaggad</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/figures.py" />
      <source>|w| above 3</source>
      <translation>|w| över 3</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/figures.py" />
      <source>Unchecked</source>
      <translation>Okontrollerad</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/figures.py" />
      <source>Excluded</source>
      <translation>Utesluten</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/figures.py" />
      <source>The network, north up. Triangles are control or datum points.</source>
      <translation>Nätet, med norr uppåt. Trianglar är utgångspunkter eller datumpunkter.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/figures.py" />
      <source>Standard ellipses are drawn {factor}.</source>
      <translation>Osäkerhetsellipserna är ritade {factor}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/figures.py" />
      <source>Numbered rings mark the points of the findings.</source>
      <translation>Numrerade ringar visar felindikationernas punkter.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/figures.py" />
      <source>Within level II</source>
      <translation>Inom nivå II</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/figures.py" />
      <source>Common to failed loops</source>
      <translation>Ingår i underkända slingor</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/figures.py" />
      <source>The checked lines, north up. Each shows the worst check along it.</source>
      <translation>De kontrollerade sträckorna, med norr uppåt. Var och en visar sin sämsta kontroll.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/figures.py" />
      <source>Standardised residuals w, and the normal curve that they should follow. The outer bars hold all beyond.</source>
      <translation>Standardiserade förbättringar w, och den normalfördelningskurva de bör följa. De yttersta staplarna rymmer allt därutanför.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/findings.py" />
      <source>Parameter</source>
      <translation>Parameter</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/findings.py" />
      <source>Instrument</source>
      <translation>Instrument</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/findings.py" />
      <source>Tested against</source>
      <translation>Testas mot</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/findings.py" />
      <source>Limit</source>
      <translation>Gräns</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/findings.py" />
      <source>Significant</source>
      <translation>Signifikant</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/findings.py" />
      <source>Size</source>
      <translation>Storlek</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/findings.py" />
      <source>Remedy</source>
      <translation>Förslag</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/findings.py" />
      <source>What was done</source>
      <translation>Vad som gjorts</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/findings.py" />
      <source>Finding {number}: {text}</source>
      <translation>Felindikation {number}: {text}</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/findings.py" />
      <source>Corrections made by hand</source>
      <translation>Manuella rättelser</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/findings.py" />
      <source>They were made in this order, on a copy of the input. The input itself is as it was.</source>
      <translation>De gjordes i denna ordning, på en kopia av indata. Själva indata är oförändrade.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/findings.py" />
      <source>No reason was given.</source>
      <translation>Ingen orsak angavs.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/findings.py" />
      <source>Correction</source>
      <translation>Rättelse</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/findings.py" />
      <source>A constant, scale or rotation is the correction to what was measured, and refraction is the coefficient itself. Each is tested against what the adjustment would otherwise assume: t is the difference divided by u, and the risk is 5 %. The coordinates include them all, significant or not.</source>
      <translation>En konstant, skala eller rotation är korrektionen till det som mätts, och refraktion är själva koefficienten. Var och en testas mot det som utjämningen annars skulle anta: t är skillnaden delad med u, och risknivån är 5 %. Alla ingår i koordinaterna, signifikanta eller ej.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/findings.py" />
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>the fixed adjustment</source>
      <translation>den fasta utjämningen</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>the free network, fitted to the control points</source>
      <translation>det fria nätet, inpassat på utgångspunkterna</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>the free network</source>
      <translation>det fria nätet</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>released, and determined anew</source>
      <translation>frisläpps och nybestäms</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>kept</source>
      <translation>behålls</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>The result is</source>
      <translation>Resultatet är</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>Control points that fail are</source>
      <translation>Underkända utgångspunkter</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>rescaled by {scale:+.1f} ppm</source>
      <translation>skalas om med {scale:+.1f} ppm</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>rescaled if the scale is significant and well known; they were not</source>
      <translation>omskalade om skalan är signifikant och välbestämd; det blev de inte</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>never rescaled</source>
      <translation>skalas aldrig om</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>Distances are</source>
      <translation>Längderna</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>Checks of the readings</source>
      <translation>Kontroll av avläsningarna</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>{counts}. Only the means are adjusted, each under its first reading's id.</source>
      <translation>{counts}. Bara medeltalen utjämnas, vart och ett under sin första avläsnings id.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>Step 1: misclosures before the adjustment</source>
      <translation>Steg 1: slutningsfel före utjämningen</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>Step 2: adjustment</source>
      <translation>Steg 2: utjämning</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>Step 3: misclosures after the adjustment, line by line</source>
      <translation>Steg 3: slutningsfel efter utjämningen, tåg för tåg</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>Step 1: free adjustment</source>
      <translation>Steg 1: fri utjämning</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>Step 3: fixed adjustment</source>
      <translation>Steg 3: fast utjämning</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>The fitted free network</source>
      <translation>Det inpassade fria nätet</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>Step 2: fit to the control points</source>
      <translation>Steg 2: inpassning på utgångspunkterna</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>There are too few control points for a fit, so none is tested.</source>
      <translation>Utgångspunkterna är för få för en inpassning, så ingen av dem testas.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>Scale (ppm)</source>
      <translation>Skala (ppm)</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>Rotation (mgon)</source>
      <translation>Vridning (mgon)</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>Helmert</source>
      <translation>Helmert</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>Unitary</source>
      <translation>Unitär</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>Heights, {kind}</source>
      <translation>Höjder, {kind}</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>v is the fitted point less the control point, and e the same when the point is left out, in mm.</source>
      <translation>v är den inpassade punkten minus utgångspunkten, och e detsamma när punkten utelämnas, i mm.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>Released control points</source>
      <translation>Frisläppta utgångspunkter</translation>
    </message>
    <message>
      <location filename="../plugin/network/result_parameters.py" />
      <source>Conclusion</source>
      <translation>Slutsats</translation>
    </message>
    <message>
      <location filename="../plugin/network/result_parameters.py" />
      <source>Outcome of the whole: passed, warning or failed</source>
      <translation>Utfall för helheten: passed, warning eller failed</translation>
    </message>
    <message>
      <location filename="../plugin/network/result_parameters.py" />
      <source>u0 of a levelling network (mm/√km)</source>
      <translation>u0 för ett höjdnät (mm/√km)</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>Flat ellipse, or outside the control</source>
      <translation>Avlång ellips, eller utanför utgångspunkterna</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>Weighted</source>
      <translation>Viktad</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>New</source>
      <translation>Nypunkt</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>Undetermined</source>
      <translation>Obestämd</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>Not observed</source>
      <translation>Inte inmätt</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>Standard ellipse, 39 %</source>
      <translation>Osäkerhetsellips, 39 %</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>Residual</source>
      <comment>legend</comment>
      <translation>Förbättring</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>|w| below 1</source>
      <translation>|w| under 1</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>|w| 1 to 1.96</source>
      <translation>|w| 1 till 1.96</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>|w| 1.96 to 3: flagged</source>
      <translation>|w| 1.96 till 3: flaggad</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>k 0.1 to 0.3</source>
      <translation>k 0.1 till 0.3</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>k below 0.1</source>
      <translation>k under 0.1</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>Assessed distance, with u</source>
      <translation>Bedömt avstånd, med u</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>Within level I</source>
      <translation>Inom nivå I</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>Warning: within level III</source>
      <translation>Varning: inom nivå III</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>Flagged and kept</source>
      <translation>Flaggad men behållen</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>Released</source>
      <translation>Frisläppt</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>Not tested</source>
      <translation>Inte testad</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>To be dealt with</source>
      <translation>Att åtgärda</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>Dealt with</source>
      <translation>Åtgärdat</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>Nearest point with a position</source>
      <translation>Närmaste punkt med läge</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>In the whole network</source>
      <translation>I hela nätet</translation>
    </message>
    <message>
      <location filename="../plugin/reading/field_parameters.py" />
      <source>{title}: field for '{field}'</source>
      <translation>{title}: fält för '{field}'</translation>
    </message>
    <message>
      <location filename="../plugin/reading/field_parameters.py" />
      <source>Decide from the CRS</source>
      <translation>Avgör utifrån koordinatsystemet</translation>
    </message>
    <message>
      <location filename="../plugin/reading/field_parameters.py" />
      <source>x is north (Swedish usage)</source>
      <translation>x är norr (svenskt bruk)</translation>
    </message>
    <message>
      <location filename="../plugin/reading/field_parameters.py" />
      <source>x is east (GIS usage)</source>
      <translation>x är öst (GIS-bruk)</translation>
    </message>
    <message>
      <location filename="../plugin/reading/field_parameters.py" />
      <source>Fields named x and y</source>
      <translation>Fält som heter x och y</translation>
    </message>
    <message>
      <location filename="../plugin/reading/input_layer.py" />
      <source>'{name}' has no lines or polygons, and so no shapes.</source>
      <translation>'{name}' har varken linjer eller polygoner, och därmed inga former.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/input_layer.py" />
      <source>{lost} of the layers cannot be opened as a vector layer.</source>
      <translation>{lost} av lagren kan inte öppnas som vektorlager.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/input_layer.py" />
      <source>{path} holds several layers. Name each as {path}|layername=...</source>
      <translation>{path} innehåller flera lager. Ange vart och ett som {path}|layername=...</translation>
    </message>
    <message>
      <location filename="../plugin/reading/input_layer.py" />
      <source>Choose at least one layer.</source>
      <translation>Välj minst ett lager.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/layer_cells.py" />
      <source>{title}: QGIS cannot read the letters in '{text}'. Set the layer's encoding, which is often windows-1252.</source>
      <translation>{title}: QGIS kan inte läsa bokstäverna i '{text}'. Ange lagrets teckenkodning, som ofta är windows-1252.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/layer_cells.py" />
      <source>{title} has no field '{text}'.</source>
      <translation>{title} har inget fält '{text}'.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/point_ids.py" />
      <source>{title}: the id {value} is stored as a number, so it can mean any of {names}. Store the ids as text in all layers, spelled alike.</source>
      <translation>{title}: id {value} är lagrat som ett tal och kan därför betyda vilket som helst av {names}. Lagra id som text i alla lager, stavade på samma sätt.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/point_ids.py" />
      <source>{text} (in {owner})</source>
      <translation>{text} (i {owner})</translation>
    </message>
    <message>
      <location filename="../plugin/reading/point_ids.py" />
      <source>{text} and {name}</source>
      <translation>{text} och {name}</translation>
    </message>
    <message>
      <location filename="../plugin/reading/point_ids.py" />
      <source>{title}: these ids were matched as numbers: {pairs}.</source>
      <translation>{title}: de här id:na parades ihop som tal: {pairs}.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/point_ids.py" />
      <source>{title}: these ids are equal as numbers, but are text in both layers and count as different: {names}.</source>
      <translation>{title}: de här id:na är lika som tal, men är text i båda lagren och räknas som olika: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/positions.py" />
      <source>{owner}: {crs} is a geographic CRS, in degrees. Use a projected CRS in metres, such as a SWEREF 99 zone, or no CRS for a local system.</source>
      <translation>{owner}: {crs} är ett geografiskt koordinatsystem, i grader. Använd ett projicerat i meter, till exempel en SWEREF 99-zon, eller inget alls för ett lokalt system.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/positions.py" />
      <source>{owner}: {crs} is not in metres.</source>
      <translation>{owner}: {crs} är inte i meter.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/positions.py" />
      <source>{title}: the layer is in {own}, but {chosen} is chosen as the CRS. Leave the CRS empty, or reproject the layer.</source>
      <translation>{title}: lagret ligger i {own}, men {chosen} är valt som koordinatsystem. Lämna koordinatsystemet tomt, eller omprojicera lagret.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/positions.py" />
      <source>{title}: the field '{heading}' was used, but the geometry's z differs by more than {tolerance:g} m in rows {names}.</source>
      <translation>{title}: fältet '{heading}' användes, men geometrins z avviker med mer än {tolerance:g} m på raderna {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/positions.py" />
      <source>{title}: the fields '{north}' and '{east}' were used, but the geometry lies more than {tolerance:g} m from them in rows {names}.</source>
      <translation>{title}: fälten '{north}' och '{east}' användes, men geometrin ligger mer än {tolerance:g} m från dem på raderna {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/positions.py" />
      <source>{title}: '{heading}'</source>
      <translation>{title}: '{heading}'</translation>
    </message>
    <message>
      <location filename="../plugin/reading/positions.py" />
      <source>{owner} is read as east, as the layer is drawn.</source>
      <translation>{owner} läses som öst, så som lagret ritas.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/positions.py" />
      <source>{owner} is read as north, although the layer is drawn with it as east.</source>
      <translation>{owner} läses som norr, trots att lagret ritas med det som öst.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/positions.py" />
      <source>{owner} is read as {axis}, as the setting says.</source>
      <translation>{owner} läses som {axis}, enligt inställningen.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/positions.py" />
      <source>{owner} is read as {axis}, since only that puts the points in the area of {crs}.</source>
      <translation>{owner} läses som {axis}, eftersom punkterna bara då hamnar inom området för {crs}.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/positions.py" />
      <source>{owner} can be north (Swedish usage) or east (GIS usage), and the CRS does not settle it. Set 'Fields named x and y' under the advanced parameters.</source>
      <translation>{owner} kan vara norr (svenskt bruk) eller öst (GIS-bruk), och koordinatsystemet avgör inte saken. Ställ in 'Fält som heter x och y' under Avancerade parametrar.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/positions.py" />
      <source>the geometry is a {kind}, not a single point</source>
      <translation>geometrin är en {kind}, inte en enskild punkt</translation>
    </message>
    <message>
      <location filename="../plugin/reading/table.py" />
      <source>{title}: no field for '{field}' was found among {among}. Rename the field, or pick it under the advanced parameters.</source>
      <translation>{title}: inget fält för '{field}' hittades bland {among}. Döp om fältet, eller välj det under Avancerade parametrar.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/table.py" />
      <source>its fields</source>
      <translation>dess fält</translation>
    </message>
    <message>
      <location filename="../plugin/reading/table.py" />
      <source>{title}, row {row}</source>
      <translation>{title}, rad {row}</translation>
    </message>
    <message>
      <location filename="../plugin/reading/table.py" />
      <source>{place} ({unit_of_place} {line} in {file})</source>
      <translation>{place} ({unit_of_place} {line} i {file})</translation>
    </message>
    <message>
      <location filename="../plugin/reading/table.py" />
      <source>{place} (feature id {feature})</source>
      <translation>{place} (objekt-id {feature})</translation>
    </message>
    <message>
      <location filename="../plugin/reading/table.py" />
      <source>{place}, point {name}</source>
      <translation>{place}, punkt {name}</translation>
    </message>
    <message>
      <location filename="../plugin/reading/table.py" />
      <source>{place}, field '{heading}'</source>
      <translation>{place}, fält '{heading}'</translation>
    </message>
    <message>
      <location filename="../plugin/reading/table.py" />
      <source>{place}: {problem}.</source>
      <translation>{place}: {problem}.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/table.py" />
      <source>'{value}' is {error}</source>
      <translation>'{value}' är {error}</translation>
    </message>
    <message>
      <location filename="../plugin/reading/table.py" />
      <source>duplicate id, already used in row {earlier}</source>
      <translation>id:t används redan på rad {earlier}</translation>
    </message>
    <message>
      <location filename="../plugin/reading/table.py" />
      <source>{title}: not used: {names}.</source>
      <translation>{title}: används inte: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/table.py" />
      <source>{title}: read from {file}.</source>
      <translation>{title}: läses från {file}.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/table.py" />
      <source>{title}: reading {names}.</source>
      <translation>{title}: läser {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/table.py" />
      <source>{title}: '{heading}' is converted from {unit}.</source>
      <translation>{title}: '{heading}' räknas om från {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/table.py" />
      <source>{title}: skipped {empty_rows} ({names}).</source>
      <translation>{title}: hoppade över {empty_rows} ({names}).</translation>
    </message>
    <message>
      <location filename="../plugin/reading/table.py" />
      <source>{number} empty row</source>
      <translation>{number} tom rad</translation>
    </message>
    <message>
      <location filename="../plugin/reading/table.py" />
      <source>{number} empty rows</source>
      <translation>{number} tomma rader</translation>
    </message>
    <message>
      <location filename="../plugin/reading/table_file.py" />
      <source>{title}: QGIS reads {shown} rows where {file} has {rows}. An inch mark (") in a text is a common cause. Mend the file, or bring it in with 'Import survey'.</source>
      <translation>{title}: QGIS läser {shown} rader där {file} har {rows}. Ett tumtecken (") i en text är en vanlig orsak. Rätta filen, eller läs in den med 'Importera mätdata'.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/table_file.py" />
      <source>{problem} Check its lines {lines}.</source>
      <translation>{problem} Kontrollera filens rader {lines}.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/table_file.py" />
      <source>Sheet</source>
      <translation>Blad</translation>
    </message>
    <message>
      <location filename="../plugin/report/document.py" />
      <source>Verdict</source>
      <translation>Bedömning</translation>
    </message>
    <message>
      <location filename="../plugin/report/document.py" />
      <source>Check</source>
      <translation>Kontroll</translation>
    </message>
    <message>
      <location filename="../plugin/report/document.py" />
      <source>Comment</source>
      <translation>Kommentar</translation>
    </message>
    <message>
      <location filename="../plugin/report/document.py" />
      <source>Stomnat {version} in QGIS {qgis}, {when}</source>
      <translation>Stomnat {version} i QGIS {qgis}, {when}</translation>
    </message>
    <message>
      <location filename="../plugin/report/document.py" />
      <source>local, with no CRS</source>
      <translation>lokalt, utan koordinatsystem</translation>
    </message>
    <message>
      <location filename="../plugin/report/html.py" />
      <source>Rows {first} to {last}, from {name}</source>
      <translation>Raderna {first} till {last}, från {name}</translation>
    </message>
    <message>
      <location filename="../plugin/report/pdf.py" />
      <source>These are the first {limit} of {count} rows. The HTML report has them all.</source>
      <translation>Det här är de första {limit} av {count} rader. HTML-rapporten innehåller alla.</translation>
    </message>
    <message>
      <location filename="../plugin/styles/deformation.py" />
      <source>&lt; 1: under 1 mm on a 10 m house</source>
      <translation>&lt; 1: under 1 mm på ett 10-metershus</translation>
    </message>
    <message>
      <location filename="../plugin/styles/deformation.py" />
      <source>{span}: {span} mm on a 10 m house</source>
      <translation>{span}: {span} mm på ett 10-metershus</translation>
    </message>
    <message>
      <location filename="../plugin/styles/deformation.py" />
      <source>Numbered by rank</source>
      <translation>Numrerade i rangordning</translation>
    </message>
    <message>
      <location filename="../plugin/styles/deformation.py" />
      <source>As expected</source>
      <translation>Som väntat</translation>
    </message>
    <message>
      <location filename="../plugin/styles/deformation.py" />
      <source>Suspect: over 3 × the usual</source>
      <translation>Misstänkt: över 3 × det vanliga</translation>
    </message>
    <message>
      <location filename="../plugin/styles/deformation.py" />
      <source>On the hull: extrapolated</source>
      <translation>På höljet: extrapolerad</translation>
    </message>
    <message>
      <location filename="../plugin/styles/deformation.py" />
      <source>Rigid</source>
      <translation>Stel</translation>
    </message>
    <message>
      <location filename="../plugin/styles/deformation.py" />
      <source>Rigid about a control point</source>
      <translation>Stel kring en passpunkt</translation>
    </message>
    <message>
      <location filename="../plugin/styles/deformation.py" />
      <source>Rigid with a close neighbour</source>
      <translation>Stel ihop med en nära granne</translation>
    </message>
    <message>
      <location filename="../plugin/styles/deformation.py" />
      <source>Relaxed: not rigid</source>
      <translation>Släppt: inte stel</translation>
    </message>
    <message>
      <location filename="../plugin/styles/storing.py" />
      <source>'{name}' could not be read back after writing. Is the disk full?</source>
      <translation>'{name}' gick inte att läsa in igen efter skrivningen. Är disken full?</translation>
    </message>
    <message>
      <location filename="../plugin/styles/storing.py" />
      <source>Cannot store the style of '{name}': {problem}</source>
      <translation>Kan inte spara stilen för '{name}': {problem}</translation>
    </message>
    <message>
      <location filename="../plugin/transform/control_points.py" />
      <source>The points are geocentric x, y and z: choose the seven-parameter fit.</source>
      <translation>Punkterna är geocentriska x, y och z: välj sjuparameterinpassningen.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/control_points.py" />
      <source>Only in the source</source>
      <translation>Bara i frånsystemet</translation>
    </message>
    <message>
      <location filename="../plugin/transform/control_points.py" />
      <source>Only in the target</source>
      <translation>Bara i tillsystemet</translation>
    </message>
    <message>
      <location filename="../plugin/transform/control_points.py" />
      <source>{points} only in '{title}': {names}.</source>
      <translation>{points} finns bara i '{title}': {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/control_points.py" />
      <source>Too few control points: '{source}' ({source_ids}) and '{target}' ({target_ids}) have no id in common.</source>
      <translation>För få passpunkter: '{source}' ({source_ids}) och '{target}' ({target_ids}) har inget id gemensamt.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/control_points.py" />
      <source>{title}: no control point has a {what}. Rename its fields to north, east and h, or pick them under the advanced parameters.</source>
      <translation>{title}: alla passpunkter saknar {what}. Döp om fälten till north, east och h, eller välj dem under Avancerade parametrar.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/control_points.py" />
      <source>Left out, since they lack a coordinate: {names}.</source>
      <translation>Utelämnade, eftersom de saknar en koordinat: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/control_points.py" />
      <source>Lacks a coordinate</source>
      <translation>Saknar en koordinat</translation>
    </message>
    <message>
      <location filename="../plugin/transform/control_points.py" />
      <source>The source and target coordinates are identical. Are the right fields in use?</source>
      <translation>Koordinaterna i från- och tillsystemet är identiska. Används rätt fält?</translation>
    </message>
    <message>
      <location filename="../plugin/transform/control_points.py" />
      <source>{title} has no fields target_north and target_east, or target_h. Give a layer of target points; it may be the same layer, with its fields picked under the advanced parameters.</source>
      <translation>{title} har inga fält target_north och target_east, eller target_h. Ange ett lager med punkter i tillsystemet; det får vara samma lager, med fälten valda under Avancerade parametrar.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/control_points.py" />
      <source>{title} has only one of {side}_north and {side}_east.</source>
      <translation>{title} har bara det ena av {side}_north och {side}_east.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/control_points.py" />
      <source>{title}: the coordinates are not degrees, so {crs} is ignored.</source>
      <translation>{title}: koordinaterna är inte grader, så {crs} ignoreras.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/control_points.py" />
      <source>{title}, target fields</source>
      <translation>{title}, tillsystemets fält</translation>
    </message>
    <message>
      <location filename="../plugin/transform/control_points.py" />
      <source>The height model uses the source's positions, and these points lie more than 10 m from there in the target: {names}.</source>
      <translation>Höjdmodellen använder lägena i frånsystemet, och de här punkterna ligger mer än 10 m därifrån i tillsystemet: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/control_points.py" />
      <source>The seven-parameter fit cannot follow a reprojection.</source>
      <translation>Sjuparameterinpassningen kan inte följa på en omprojicering.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/control_points.py" />
      <source>{source}: the points lie outside the area of {crs}, so they cannot be reprojected from it. The CRS is wrong, or north and east are swapped.</source>
      <translation>{source}: punkterna ligger utanför området för {crs} och kan inte omprojiceras därifrån. Koordinatsystemet är fel, eller så är norr och öst omkastade.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/conversion.py" />
      <source>The tolerance for densifying must be at least 0.01 mm.</source>
      <translation>Toleransen för förtätning måste vara minst 0.01 mm.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/conversion.py" />
      <source>Densifying needs a result in metres, and this is in degrees.</source>
      <translation>Förtätning kräver ett resultat i meter, och det här är i grader.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/conversion.py" />
      <source>'{name}' has no geometry, and only geometry is transformed.</source>
      <translation>'{name}' saknar geometri, och bara geometri transformeras.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/conversion.py" />
      <source>'{name}' has no Z values, so a height model cannot change it.</source>
      <translation>'{name}' saknar Z-värden, så en höjdmodell kan inte ändra det.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/conversion.py" />
      <source>'{name}'{culprit}: {error}</source>
      <translation>'{name}'{culprit}: {error}</translation>
    </message>
    <message>
      <location filename="../plugin/transform/conversion.py" />
      <source>, feature {id}</source>
      <translation>, objekt {id}</translation>
    </message>
    <message>
      <location filename="../plugin/transform/conversion.py" />
      <source>, and {added} added</source>
      <translation>, och {added} tillagda</translation>
    </message>
    <message>
      <location filename="../plugin/transform/conversion.py" />
      <source>'{name}': {features} with {vertices} vertices{added}. Outside the control points' hull: {outside_count}. Made invalid: {made_invalid_count}.</source>
      <translation>'{name}': {features} med {vertices} brytpunkter{added}. Utanför passpunkternas konvexa hölje: {outside_count}. Blev ogiltiga: {made_invalid_count}.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/conversion.py" />
      <source>{number} feature</source>
      <translation>{number} objekt</translation>
    </message>
    <message>
      <location filename="../plugin/transform/conversion.py" />
      <source>{number} features</source>
      <translation>{number} objekt</translation>
    </message>
    <message>
      <location filename="../plugin/transform/conversion.py" />
      <source>'{name}': {features} outside the control points' hull, by up to {farthest:.1f} m, where the model only extrapolates. Feature ids: {outside}.</source>
      <translation>'{name}': {features} ligger upp till {farthest:.1f} m utanför passpunkternas konvexa hölje, där modellen bara extrapolerar. Objekt-id: {outside}.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/conversion.py" />
      <source>'{name}': {features} made invalid; densifying usually prevents it. Feature ids: {made_invalid}.</source>
      <translation>'{name}': geometrin blev ogiltig för {features}; förtätning brukar förhindra det. Objekt-id: {made_invalid}.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/conversion.py" />
      <source>'{name}': only the geometry is transformed. Any coordinates in the fields {names} are still in the old system.</source>
      <translation>'{name}': bara geometrin transformeras. Eventuella koordinater i fälten {names} är kvar i det gamla systemet.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/edited_mesh.py" />
      <source>a {kind} with {count} corners is no triangle</source>
      <translation>en {kind} med {count} hörn är ingen triangel</translation>
    </message>
    <message>
      <location filename="../plugin/transform/edited_mesh.py" />
      <source>a corner is {distance:.3f} m from the nearest control point, {name}. Snap the corners to the control points</source>
      <translation>ett hörn ligger {distance:.3f} m från närmaste passpunkt, {name}. Snappa hörnen till passpunkterna</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_layers.py" />
      <source>Control points</source>
      <comment>fit</comment>
      <translation>Passpunkter</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_layers.py" />
      <source>Residuals</source>
      <translation>Restfel</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_layers.py" />
      <source>Mesh</source>
      <translation>Triangelnät</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>X = x0 + a·x − b·y and Y = y0 + b·x + a·y, with x north and y east.</source>
      <translation>X = x0 + a·x − b·y och Y = y0 + b·x + a·y, med x mot norr och y mot öst.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>The coefficients apply to reduced coordinates, which the model file defines.</source>
      <translation>Koefficienterna gäller reducerade koordinater, som definieras i modellfilen.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>Rotation is clockwise; the shift is that of the centroid.</source>
      <translation>Vridningen räknas medurs; translationen är tyngdpunktens.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>a² + b² = 1. Rotation is clockwise.</source>
      <translation>a² + b² = 1. Vridningen räknas medurs.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>X = x0 + a·x + b·y and Y = y0 + c·x + d·y, with x north and y east. The north axis turns clockwise by the rotation, and the east axis by the shear more.</source>
      <translation>X = x0 + a·x + b·y och Y = y0 + c·x + d·y, med x mot norr och y mot öst. Norraxeln vrids medurs med vridningen, och östaxeln dessutom med skjuvningen.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>Target = t + scale·Rx·Ry·Rz·source, on the axes X, Y, Z or east, north, height: PROJ's helmert with +convention=position_vector +exact.</source>
      <translation>Till = t + skala·Rx·Ry·Rz·från, på axlarna X, Y, Z eller öst, norr, höjd: helmert i PROJ med +convention=position_vector +exact.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>The shift is that at the control points' centroid.</source>
      <translation>Höjdskiftet gäller i passpunkternas tyngdpunkt.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>largest T {most}</source>
      <translation>största T {most}</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>at most {t_limit:.2f}</source>
      <translation>högst {t_limit:.2f}</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>Flagged: {names}.</source>
      <translation>Flaggade: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>No point is flagged.</source>
      <translation>Ingen punkt är flaggad.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>is significant, and this fit leaves it out</source>
      <translation>är signifikant, och den här inpassningen bortser från den</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>Scale</source>
      <translation>Skala</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>below {quotient_limit:.2f}</source>
      <translation>under {quotient_limit:.2f}</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>Helmert's {scale:+.1f} ppm {meaning}.</source>
      <translation>Skalskillnaden enligt Helmert, {scale:+.1f} ppm, {meaning}.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>smallest angle {least:.2f} gon</source>
      <translation>minsta vinkel {least:.2f} gon</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>at least 5 gon</source>
      <translation>minst 5 gon</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>{slivers} among {triangles}.</source>
      <translation>{slivers} av {triangles}.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>{number} sliver</source>
      <translation>{number} smal</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>{number} slivers</source>
      <translation>{number} smala</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>{number} triangle</source>
      <translation>{number} triangel</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>{number} triangles</source>
      <translation>{number} trianglar</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>Height fit</source>
      <translation>Höjdinpassning</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>Transformation fit</source>
      <translation>Inpassning av transformation</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>Degree</source>
      <translation>Grad</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>none, with no redundancy</source>
      <translation>saknas, eftersom överbestämningar saknas</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>Parameters</source>
      <translation>Parametrar</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>Standard uncertainty</source>
      <translation>Standardosäkerhet</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>Excluded and unmatched points</source>
      <translation>Uteslutna punkter och punkter utan motsvarighet</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>held at 1</source>
      <translation>låst till 1</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>Rotation</source>
      <translation>Vridning</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>Limit for T</source>
      <translation>Gräns för T</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>Flagged</source>
      <comment>plural</comment>
      <translation>Flaggade</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>Scale test</source>
      <translation>Skaltest</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>u0(Helmert)/u0(unitary) is {u0_ratio:.2f}, and the scale is significant below {u0_ratio_limit:.2f}: it {meaning}.</source>
      <translation>u0(Helmert)/u0(unitär) är {u0_ratio:.2f}, och skalan är signifikant under {u0_ratio_limit:.2f}: den {meaning}.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>v is fitted minus target, before the residual model. e is the same when the point is left out of the fit, and T is the test quotient.</source>
      <translation>v är inpassat värde minus tillsystemets, före restfelsmodellen. e är detsamma när punkten utelämnas ur inpassningen, och T är testkvoten.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>Source</source>
      <translation>Från</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>Target</source>
      <translation>Till</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>Coordinates</source>
      <translation>Koordinater</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fitting.py" />
      <source>The seven-parameter fit takes no residual model: the model is the fit alone.</source>
      <translation>Sjuparameterinpassningen kan inte ha någon restfelsmodell: modellen är enbart inpassningen.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fitting.py" />
      <source>To see the fit by itself, choose the residual model '{method}'.</source>
      <translation>Välj restfelsmodellen '{method}' för att se inpassningen för sig.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fitting.py" />
      <source>{method} fit</source>
      <translation>Inpassning: {method}</translation>
    </message>
    <message>
      <location filename="../plugin/transform/method_names.py" />
      <source>Translation</source>
      <translation>Translation</translation>
    </message>
    <message>
      <location filename="../plugin/transform/method_names.py" />
      <source>Affine</source>
      <translation>Affin</translation>
    </message>
    <message>
      <location filename="../plugin/transform/method_names.py" />
      <source>Coordinate differences</source>
      <translation>Koordinatdifferenser</translation>
    </message>
    <message>
      <location filename="../plugin/transform/method_names.py" />
      <source>Conformal polynomial</source>
      <translation>Konformt polynom</translation>
    </message>
    <message>
      <location filename="../plugin/transform/method_names.py" />
      <source>General polynomial</source>
      <translation>Allmänt polynom</translation>
    </message>
    <message>
      <location filename="../plugin/transform/method_names.py" />
      <source>Seven parameters, in 3D</source>
      <translation>Sju parametrar, i 3D</translation>
    </message>
    <message>
      <location filename="../plugin/transform/method_names.py" />
      <source>Shift</source>
      <translation>Höjdskift</translation>
    </message>
    <message>
      <location filename="../plugin/transform/method_names.py" />
      <source>Tilted plane</source>
      <translation>Lutande plan</translation>
    </message>
    <message>
      <location filename="../plugin/transform/method_names.py" />
      <source>Triangles (TRIAD)</source>
      <translation>Trianglar (TRIAD)</translation>
    </message>
    <message>
      <location filename="../plugin/transform/method_names.py" />
      <source>Natural neighbour</source>
      <translation>Natural neighbour</translation>
    </message>
    <message>
      <location filename="../plugin/transform/method_names.py" />
      <source>Pointwise affine</source>
      <translation>Punktvis affin</translation>
    </message>
    <message>
      <location filename="../plugin/transform/method_names.py" />
      <source>None: the fit alone</source>
      <translation>Ingen: enbart inpassningen</translation>
    </message>
    <message>
      <location filename="../plugin/transform/method_names.py" />
      <source>Thin-plate spline</source>
      <translation>Thin plate spline</translation>
    </message>
    <message>
      <location filename="../plugin/transform/model_facts.py" />
      <source>Residual model</source>
      <translation>Restfelsmodell</translation>
    </message>
    <message>
      <location filename="../plugin/transform/model_facts.py" />
      <source>{used} used, {excluded} excluded</source>
      <translation>använda: {used}, uteslutna: {excluded}</translation>
    </message>
    <message>
      <location filename="../plugin/transform/model_facts.py" />
      <source>Reprojected first by</source>
      <translation>Först omprojicerat med</translation>
    </message>
    <message>
      <location filename="../plugin/transform/model_facts.py" />
      <source>Protected</source>
      <translation>Skyddat</translation>
    </message>
    <message>
      <location filename="../plugin/transform/model_facts.py" />
      <source>{number} shape</source>
      <translation>{number} form</translation>
    </message>
    <message>
      <location filename="../plugin/transform/model_facts.py" />
      <source>{number} shapes</source>
      <translation>{number} former</translation>
    </message>
    <message>
      <location filename="../plugin/transform/parameters.py" />
      <source>JSON files (*.json)</source>
      <translation>JSON-filer (*.json)</translation>
    </message>
    <message>
      <location filename="../plugin/transform/parameters.py" />
      <source>Source points</source>
      <translation>Punkter i frånsystemet</translation>
    </message>
    <message>
      <location filename="../plugin/transform/parameters.py" />
      <source>Target points</source>
      <translation>Punkter i tillsystemet</translation>
    </message>
    <message>
      <location filename="../plugin/transform/parameters.py" />
      <source>Source CRS, if not the layer's</source>
      <translation>Frånsystemets koordinatsystem, om inte lagrets</translation>
    </message>
    <message>
      <location filename="../plugin/transform/parameters.py" />
      <source>Target CRS, if not the layer's</source>
      <translation>Tillsystemets koordinatsystem, om inte lagrets</translation>
    </message>
    <message>
      <location filename="../plugin/transform/parameters.py" />
      <source>Degree of a polynomial (conformal 1–21, general 1–8)</source>
      <translation>Polynomets grad (konformt 1–21, allmänt 1–8)</translation>
    </message>
    <message>
      <location filename="../plugin/transform/parameters.py" />
      <source>Reproject to the target's CRS first</source>
      <translation>Omprojicera först till tillsystemets koordinatsystem</translation>
    </message>
    <message>
      <location filename="../plugin/transform/parameters.py" />
      <source>Exclude one at a time, within table 7.b</source>
      <translation>Uteslut en i taget, inom tabell 7.b</translation>
    </message>
    <message>
      <location filename="../plugin/transform/parameters.py" />
      <source>Points to exclude (a line each, as 'id' or 'id: reason')</source>
      <translation>Punkter att utesluta (en per rad, som 'id' eller 'id: orsak')</translation>
    </message>
    <message>
      <location filename="../plugin/transform/parameters.py" />
      <source>Significance level of the tests (%)</source>
      <translation>Testernas signifikansnivå (%)</translation>
    </message>
    <message>
      <location filename="../plugin/transform/parameters.py" />
      <source>First search radius of pointwise affine (m)</source>
      <translation>Första sökradie för punktvis affin (m)</translation>
    </message>
    <message>
      <location filename="../plugin/transform/parameters.py" />
      <source>Edited triangles</source>
      <translation>Redigerade trianglar</translation>
    </message>
    <message>
      <location filename="../plugin/transform/parameters.py" />
      <source>Trim the slivers along the hull</source>
      <translation>Ta bort smala trianglar längs höljet</translation>
    </message>
    <message>
      <location filename="../plugin/transform/parameters.py" />
      <source>Scale − 1 (ppm)</source>
      <translation>Skala − 1 (ppm)</translation>
    </message>
    <message>
      <location filename="../plugin/transform/parameters.py" />
      <source>Model or tinshift file</source>
      <translation>Modell eller tinshift-fil</translation>
    </message>
    <message>
      <location filename="../plugin/transform/parameters.py" />
      <source>JSON files (*.json);;All files (*)</source>
      <translation>JSON-filer (*.json);;Alla filer (*)</translation>
    </message>
    <message>
      <location filename="../plugin/transform/parameters.py" />
      <source>Ignore the layer's CRS</source>
      <translation>Ignorera lagrets koordinatsystem</translation>
    </message>
    <message>
      <location filename="../plugin/transform/parameters.py" />
      <source>Inverse: from the target to the source</source>
      <translation>Invers: från tillsystemet till frånsystemet</translation>
    </message>
    <message>
      <location filename="../plugin/transform/parameters.py" />
      <source>Densify, so that lines keep their course within (mm)</source>
      <translation>Förtäta, så att linjer behåller sin sträckning inom (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/transform/parameters.py" />
      <source>Features outside the hull</source>
      <translation>Objekt utanför höljet</translation>
    </message>
    <message>
      <location filename="../plugin/transform/parameters.py" />
      <source>Features made invalid</source>
      <translation>Objekt som blev ogiltiga</translation>
    </message>
    <message>
      <location filename="../plugin/transform/placement.py" />
      <source>'{name}' lies beside the control points, but would lie among them with north and east swapped. Check its axes.</source>
      <translation>'{name}' ligger vid sidan av passpunkterna, men skulle ligga bland dem om norr och öst kastades om. Kontrollera axlarna.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/placement.py" />
      <source>'{name}', feature {feature}: a coordinate is no number.</source>
      <translation>'{name}', objekt {feature}: en koordinat är inte ett tal.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/placement.py" />
      <source>Its CRS is probably wrong, or its axes swapped.</source>
      <translation>Troligen är dess koordinatsystem fel eller axlarna omkastade.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/placement.py" />
      <source>Its axes are swapped: with north and east exchanged, it would fit.</source>
      <translation>Axlarna är omkastade: om norr och öst bytte plats skulle det passa.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/placement.py" />
      <source>It lies in the system that the model leads to: it is converted already.</source>
      <translation>Det ligger i det system som modellen leder till: det är redan transformerat.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/placement.py" />
      <source>It is in {crs}, the wrong CRS for this model.</source>
      <translation>Det ligger i {crs}, som är fel koordinatsystem för modellen.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/placement.py" />
      <source>'{name}' lies nowhere near the model. {cause} The layer is at north {at_north:.0f}, east {at_east:.0f}; the control points are at north {south:.0f} to {north:.0f}, east {west:.0f} to {east:.0f} ({crs}).</source>
      <translation>'{name}' ligger långt från modellen. {cause} Lagret ligger vid norr {at_north:.0f}, öst {at_east:.0f}; passpunkterna ligger vid norr {south:.0f} till {north:.0f}, öst {west:.0f} till {east:.0f} ({crs}).</translation>
    </message>
    <message>
      <location filename="../plugin/transform/placement.py" />
      <source>is in {crs}, but the model takes {wanted}</source>
      <translation>ligger i {crs}, men modellen utgår från {wanted}</translation>
    </message>
    <message>
      <location filename="../plugin/transform/placement.py" />
      <source>is in {crs}, which the model leads to</source>
      <translation>ligger i {crs}, som modellen leder till</translation>
    </message>
    <message>
      <location filename="../plugin/transform/placement.py" />
      <source>has heights in {has}, but the model takes {wanted}</source>
      <translation>har höjder i {has}, men modellen utgår från {wanted}</translation>
    </message>
    <message>
      <location filename="../plugin/transform/placement.py" />
      <source>'{name}' {problem}. Either it has the wrong CRS, or it is converted already. If only its label is wrong, tick '{title}'.</source>
      <translation>'{name}' {problem}. Antingen har det fel koordinatsystem, eller så är det redan transformerat. Om bara märkningen är fel, kryssa för '{title}'.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/placement.py" />
      <source>'{name}' {problem}. Its CRS was ignored.</source>
      <translation>'{name}' {problem}. Dess koordinatsystem ignorerades.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/placement.py" />
      <source>a local system in metres</source>
      <translation>ett lokalt system i meter</translation>
    </message>
    <message>
      <location filename="../plugin/transform/styles.py" />
      <source>Residual</source>
      <comment>fit</comment>
      <translation>Restfel</translation>
    </message>
    <message>
      <location filename="../plugin/transform/styles.py" />
      <source>Triangle</source>
      <translation>Triangel</translation>
    </message>
    <message>
      <location filename="../plugin/transform/styles.py" />
      <source>Sliver, under 5 gon</source>
      <translation>Smal, under 5 gon</translation>
    </message>
    <message>
      <location filename="../plugin/transform/styles.py" />
      <source>Folds over</source>
      <translation>Viker sig</translation>
    </message>
    <message>
      <location filename="../plugin/transform/systems.py" />
      <source>The model's CRS '{text}' is unknown to QGIS, and is taken as local.</source>
      <translation>Modellens koordinatsystem '{text}' är okänt för QGIS och behandlas som lokalt.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/systems.py" />
      <source>Reprojecting first needs a CRS for both the source and the target. Give them, or switch the option off for a local system.</source>
      <translation>För att omprojicera först måste både från- och tillsystemet ha ett koordinatsystem. Ange dem, eller stäng av alternativet för ett lokalt system.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/systems.py" />
      <source>Reprojecting with {pipeline}</source>
      <translation>Omprojicerar med {pipeline}</translation>
    </message>
    <message>
      <location filename="../plugin/transform/systems.py" />
      <source>PROJ knows no way from {source} to {target}.</source>
      <translation>PROJ känner inte till någon väg från {source} till {target}.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/systems.py" />
      <source>The source points do not lie in {source}.</source>
      <translation>Frånsystemets punkter ligger inte i {source}.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/systems.py" />
      <source>The model begins with a reprojection, but lacks its two CRSs.</source>
      <translation>Modellen börjar med en omprojicering men saknar dess två koordinatsystem.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/systems.py" />
      <source>Some coordinates cannot be reprojected between {source} and {target}. The CRS is probably wrong, or the axes swapped.</source>
      <translation>Vissa koordinater kan inte omprojiceras mellan {source} och {target}. Troligen är koordinatsystemet fel eller axlarna omkastade.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/systems.py" />
      <source>PROJ cannot run the model's reprojection: {reprojection}</source>
      <translation>PROJ kan inte köra modellens omprojicering: {reprojection}</translation>
    </message>
    <message>
      <location filename="../plugin/writing/destinations.py" />
      <source>the input '{description}'</source>
      <translation>indata '{description}'</translation>
    </message>
    <message>
      <location filename="../plugin/writing/destinations.py" />
      <source>'{description}' would overwrite {owner} in {path}. Choose another file, or a table of its own with 'Save to GeoPackage'.</source>
      <translation>'{description}' skulle skriva över {owner} i {path}. Välj en annan fil, eller en egen tabell med 'Spara till GeoPackage'.</translation>
    </message>
    <message>
      <location filename="../plugin/writing/destinations.py" />
      <source>the output '{description}'</source>
      <translation>resultatet '{description}'</translation>
    </message>
    <message>
      <location filename="../plugin/writing/geopackage/joining.py" />
      <source>Cannot write {names} to {target}: {problem}</source>
      <translation>Kan inte skriva {names} till {target}: {problem}</translation>
    </message>
    <message>
      <location filename="../plugin/writing/geopackage/package.py" />
      <source>Cannot write '{title}': {problem}</source>
      <translation>Kan inte skriva '{title}': {problem}</translation>
    </message>
    <message>
      <location filename="../ui/common/choices.py" />
      <source>A newer Stomnat saved this project's choices and exclusions. They are kept, but not used, and changes made here are not saved. Update the plugin.</source>
      <translation>Projektets val och uteslutningar är sparade av en nyare Stomnat. De behålls men används inte, och ändringar som görs här sparas inte. Uppdatera insticksprogrammet.</translation>
    </message>
    <message>
      <location filename="../ui/common/choices.py" />
      <source>This project's choices and exclusions are damaged. They are kept, but not used, and changes made here are not saved.</source>
      <translation>Projektets val och uteslutningar är skadade. De behålls men används inte, och ändringar som görs här sparas inte.</translation>
    </message>
    <message>
      <location filename="../ui/common/inputs.py" />
      <source>A chosen layer is no longer in the project. Choose it anew.</source>
      <translation>Ett valt lager finns inte längre i projektet. Välj det på nytt.</translation>
    </message>
    <message>
      <location filename="../ui/common/inputs.py" />
      <source>The layer '{name}' cannot be read.</source>
      <translation>Lagret '{name}' kan inte läsas.</translation>
    </message>
    <message>
      <location filename="../ui/common/inputs.py" />
      <source>Some rows of '{name}' cannot be read. Save its edits, or export it.</source>
      <translation>Vissa rader i '{name}' kan inte läsas. Spara lagrets redigeringar, eller exportera det.</translation>
    </message>
    <message>
      <location filename="../ui/common/runner.py" />
      <source>The run was cancelled.</source>
      <translation>Körningen avbröts.</translation>
    </message>
    <message>
      <location filename="../ui/common/widgets.py" />
      <source>(none)</source>
      <translation>(inget)</translation>
    </message>
    <message>
      <location filename="../ui/common/widgets.py" />
      <source>{beginning}… The log has the rest.</source>
      <translation>{beginning}… Resten finns i loggen.</translation>
    </message>
    <message>
      <location filename="../ui/common/widgets.py" />
      <source>The reason goes into the report</source>
      <translation>Orsaken kommer med i rapporten</translation>
    </message>
    <message>
      <location filename="../ui/common/words.py" />
      <source>Adjusted</source>
      <translation>Utjämnad</translation>
    </message>
    <message>
      <location filename="../ui/common/words.py" />
      <source>Point id</source>
      <translation>Punkt-id</translation>
    </message>
    <message>
      <location filename="../ui/common/words.py" />
      <source>Role in height</source>
      <translation>Roll i höjd</translation>
    </message>
    <message>
      <location filename="../ui/common/words.py" />
      <source>Uncertainty, north</source>
      <translation>Osäkerhet, norr</translation>
    </message>
    <message>
      <location filename="../ui/common/words.py" />
      <source>Uncertainty, east</source>
      <translation>Osäkerhet, öst</translation>
    </message>
    <message>
      <location filename="../ui/common/words.py" />
      <source>Uncertainty, height</source>
      <translation>Osäkerhet, höjd</translation>
    </message>
    <message>
      <location filename="../ui/common/words.py" />
      <source>Observation id</source>
      <translation>Mätnings-id</translation>
    </message>
    <message>
      <location filename="../ui/common/words.py" />
      <source>Backsight</source>
      <translation>Bakåtobjekt</translation>
    </message>
    <message>
      <location filename="../ui/common/words.py" />
      <source>Set of directions</source>
      <translation>Riktningsserie</translation>
    </message>
    <message>
      <location filename="../ui/common/words.py" />
      <source>Instrument height</source>
      <translation>Instrumenthöjd</translation>
    </message>
    <message>
      <location filename="../ui/common/words.py" />
      <source>Target height</source>
      <translation>Signalhöjd</translation>
    </message>
    <message>
      <location filename="../ui/common/words.py" />
      <source>Length (km)</source>
      <translation>Längd (km)</translation>
    </message>
    <message>
      <location filename="../ui/common/words.py" />
      <source>In use</source>
      <translation>Används</translation>
    </message>
    <message>
      <location filename="../ui/common/words.py" />
      <source>First observation</source>
      <translation>Första mätningen</translation>
    </message>
    <message>
      <location filename="../ui/common/words.py" />
      <source>Second observation</source>
      <translation>Andra mätningen</translation>
    </message>
    <message>
      <location filename="../ui/common/words.py" />
      <source>Covariance</source>
      <translation>Kovarians</translation>
    </message>
    <message>
      <location filename="../ui/example.py" />
      <source>Network points</source>
      <translation>Nätets punkter</translation>
    </message>
    <message>
      <location filename="../ui/example.py" />
      <source>Network observations</source>
      <translation>Nätets mätningar</translation>
    </message>
    <message>
      <location filename="../ui/example.py" />
      <source>Control, SWEREF 99</source>
      <translation>Passpunkter, SWEREF 99</translation>
    </message>
    <message>
      <location filename="../ui/example.py" />
      <source>Control, local</source>
      <translation>Passpunkter, lokalt system</translation>
    </message>
    <message>
      <location filename="../ui/example.py" />
      <source>Buildings</source>
      <translation>Byggnader</translation>
    </message>
    <message>
      <location filename="../ui/example.py" />
      <source>Parcels</source>
      <translation>Fastigheter</translation>
    </message>
    <message>
      <location filename="../ui/example.py" />
      <source>Simulated town</source>
      <translation>Simulerad tätort</translation>
    </message>
    <message>
      <location filename="../ui/job/decision_list.py" />
      <source>Corrected</source>
      <translation>Rättad</translation>
    </message>
    <message>
      <location filename="../ui/job/decision_list.py" />
      <source>Added sight</source>
      <translation>Tillagd sikt</translation>
    </message>
    <message>
      <location filename="../ui/job/decision_list.py" />
      <source>Left out of the plan</source>
      <translation>Struken ur planen</translation>
    </message>
    <message>
      <location filename="../ui/job/decision_list.py" />
      <source>Decision</source>
      <translation>Beslut</translation>
    </message>
    <message>
      <location filename="../ui/job/decision_list.py" />
      <source>Id</source>
      <translation>Id</translation>
    </message>
    <message>
      <location filename="../ui/job/decision_list.py" />
      <source>{correction}. Why is that right?</source>
      <translation>{correction}. Varför är det rätt?</translation>
    </message>
    <message>
      <location filename="../ui/job/decision_list.py" />
      <source>Why is {id} left out?</source>
      <translation>Varför utesluts {id}?</translation>
    </message>
    <message>
      <location filename="../ui/job/decision_list.py" />
      <source>Nothing is left out. Untick a row to leave it out.</source>
      <translation>Inget är uteslutet. Avmarkera en rad för att utesluta den.</translation>
    </message>
    <message>
      <location filename="../ui/job/decision_list.py" />
      <source>Undo</source>
      <translation>Ångra</translation>
    </message>
    <message>
      <location filename="../ui/job/decision_list.py" />
      <source>Change the reason…</source>
      <translation>Ändra orsaken…</translation>
    </message>
    <message>
      <location filename="../ui/job/fields_dialog.py" />
      <source>Fields of {layer}</source>
      <translation>Fält i {layer}</translation>
    </message>
    <message>
      <location filename="../ui/job/fields_dialog.py" />
      <source>Automatic</source>
      <translation>Automatiskt</translation>
    </message>
    <message>
      <location filename="../ui/job/fields_dialog.py" />
      <source>Automatic: {field}</source>
      <translation>Automatiskt: {field}</translation>
    </message>
    <message>
      <location filename="../ui/job/fields_dialog.py" />
      <source>Automatic: no field</source>
      <translation>Automatiskt: inget fält</translation>
    </message>
    <message>
      <location filename="../ui/job/form.py" />
      <source>(removed from the project)</source>
      <translation>(borttaget ur projektet)</translation>
    </message>
    <message>
      <location filename="../ui/job/form.py" />
      <source>Fields…</source>
      <translation>Fält…</translation>
    </message>
    <message>
      <location filename="../ui/job/form.py" />
      <source>As the layer</source>
      <translation>Samma som lagret</translation>
    </message>
    <message>
      <location filename="../ui/job/form.py" />
      <source>More settings (changed: {count})</source>
      <translation>Fler inställningar (ändrade: {count})</translation>
    </message>
    <message>
      <location filename="../ui/job/form.py" />
      <source>More settings</source>
      <translation>Fler inställningar</translation>
    </message>
    <message>
      <location filename="../ui/job/form.py" />
      <source>{setting}: '{text}' is not a number that can be used here.</source>
      <translation>{setting}: '{text}' är inte ett tal som kan användas här.</translation>
    </message>
    <message>
      <location filename="../ui/job/layout.py" />
      <source>Run</source>
      <translation>Kör</translation>
    </message>
    <message>
      <location filename="../ui/job/layout.py" />
      <source>Pick</source>
      <translation>Peka</translation>
    </message>
    <message>
      <location filename="../ui/job/layout.py" />
      <source>Click on the map to find a row</source>
      <translation>Klicka i kartan för att hitta en rad</translation>
    </message>
    <message>
      <location filename="../ui/job/layout.py" />
      <source>Save</source>
      <translation>Spara</translation>
    </message>
    <message>
      <location filename="../ui/job/layout.py" />
      <source>Decisions</source>
      <translation>Beslut</translation>
    </message>
    <message>
      <location filename="../ui/job/layout.py" />
      <source>Log</source>
      <translation>Logg</translation>
    </message>
    <message>
      <location filename="../ui/job/page.py" />
      <source>The report as PDF/A…</source>
      <translation>Rapporten som PDF/A…</translation>
    </message>
    <message>
      <location filename="../ui/job/page.py" />
      <source>The report as HTML…</source>
      <translation>Rapporten som HTML…</translation>
    </message>
    <message>
      <location filename="../ui/job/page.py" />
      <source>HTML files (*.html)</source>
      <translation>HTML-filer (*.html)</translation>
    </message>
    <message>
      <location filename="../ui/job/page.py" />
      <source>The layers…</source>
      <translation>Lagren…</translation>
    </message>
    <message>
      <location filename="../ui/job/page.py" />
      <source>Other layers are chosen now. Run again first.</source>
      <translation>Nu är andra lager valda. Kör igen först.</translation>
    </message>
    <message>
      <location filename="../ui/job/page.py" />
      <source>Saved {file}.</source>
      <translation>{file} har sparats.</translation>
    </message>
    <message>
      <location filename="../ui/job/page.py" />
      <source>The input has changed since this result. Run again.</source>
      <translation>Indata har ändrats sedan det här resultatet. Kör igen.</translation>
    </message>
    <message>
      <location filename="../ui/job/verdicts.py" />
      <source>Estimated</source>
      <translation>Skattad</translation>
    </message>
    <message>
      <location filename="../ui/job/verdicts.py" />
      <source>No result yet. Choose the layers under Input and run, or open the example.</source>
      <translation>Inget resultat än. Välj lagren under Indata och kör, eller öppna exemplet.</translation>
    </message>
    <message>
      <location filename="../ui/job/verdicts.py" />
      <source>{check}: {value} (required: {limit}). {comment}</source>
      <translation>{check}: {value} (krav: {limit}). {comment}</translation>
    </message>
    <message>
      <location filename="../ui/map/exaggeration.py" />
      <source>{length} mm, drawn {factor}</source>
      <translation>{length} mm, ritat {factor}</translation>
    </message>
    <message>
      <location filename="../ui/map/exaggeration.py" />
      <source>{length} m, drawn {factor}</source>
      <translation>{length} m, ritat {factor}</translation>
    </message>
    <message>
      <location filename="../ui/map/exaggeration.py" />
      <source>Exaggeration</source>
      <translation>Förstoring</translation>
    </message>
    <message>
      <location filename="../ui/map/exaggeration.py" />
      <source>How many times their true size ellipses and vectors are drawn</source>
      <translation>Hur många gånger sin verkliga storlek ellipser och vektorer ritas</translation>
    </message>
    <message>
      <location filename="../ui/map/exaggeration.py" />
      <source>mixed</source>
      <translation>olika</translation>
    </message>
    <message>
      <location filename="../ui/map/result_group.py" />
      <source>'{name}' could not be updated. Remove it, and run again.</source>
      <translation>'{name}' gick inte att uppdatera. Ta bort lagret och kör igen.</translation>
    </message>
    <message>
      <location filename="../ui/network/corrections.py" />
      <source>Observation {id} is no longer the one that you corrected: the table has changed. Undo that under Decisions, and run again.</source>
      <translation>Mätning {id} är inte längre den som du rättade: tabellen har ändrats. Ångra det under Beslut, och kör igen.</translation>
    </message>
    <message>
      <location filename="../ui/network/exclusions.py" />
      <source>Observation {id} is no longer the one from {start} to {end} that you excluded: the table has changed. Undo that under Decisions, and run again.</source>
      <translation>Mätning {id} är inte längre den från {start} till {end} som du uteslöt: tabellen har ändrats. Ångra uteslutningen under Beslut och kör igen.</translation>
    </message>
    <message>
      <location filename="../ui/network/findings.py" />
      <source>Accept the correction…</source>
      <translation>Godta rättelsen…</translation>
    </message>
    <message>
      <location filename="../ui/network/findings.py" />
      <source>Estimate it</source>
      <translation>Skatta felet</translation>
    </message>
    <message>
      <location filename="../ui/network/findings.py" />
      <source>Release {id}…</source>
      <translation>Frisläpp {id}…</translation>
    </message>
    <message>
      <location filename="../ui/network/findings.py" />
      <source>Its points have no position, so the map cannot show it.</source>
      <translation>Punkterna saknar läge, så kartan kan inte visa felet.</translation>
    </message>
    <message>
      <location filename="../ui/network/findings.py" />
      <source>That is decided already. Run again, or undo it under Decisions.</source>
      <translation>Det är redan beslutat. Kör igen, eller ångra det under Beslut.</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>Simulate a planned network</source>
      <translation>Simulera ett planerat nät</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>Free adjustment</source>
      <translation>Fri utjämning</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>Fixed adjustment</source>
      <translation>Fast utjämning</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>The HMK sequence</source>
      <translation>HMK:s beräkningsgång</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>Stomnat: network</source>
      <translation>Stomnat: nät</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>GNSS baselines</source>
      <translation>GNSS-baslinjer</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>GNSS sessions</source>
      <translation>GNSS-sessioner</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>Added sights</source>
      <translation>Tillagda sikter</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>Sight all within (m)</source>
      <translation>Mät mot alla inom (m)</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>Gross errors</source>
      <translation>Grova fel</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>Reduce from the ground to the map projection</source>
      <translation>Reducera från marken till kartprojektionen</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>Local system</source>
      <translation>Lokalt system</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>Geoid height (m)</source>
      <translation>Geoidhöjd (m)</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>Report language</source>
      <translation>Rapportspråk</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>Kind of adjustment</source>
      <translation>Typ av utjämning</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>Add sights</source>
      <translation>Lägg till sikter</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>Click from point to point. A right click ends the chain.</source>
      <translation>Klicka från punkt till punkt. Ett högerklick avslutar kedjan.</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>Input</source>
      <translation>Indata</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>Choose the points under Input.</source>
      <translation>Välj punkterna under Indata.</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>Choose the observations or baselines under Input.</source>
      <translation>Välj mätningar eller baslinjer under Indata.</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>The file is in temporary layers. Make them permanent to keep them.</source>
      <translation>Filen ligger i tillfälliga lager. Gör dem permanenta för att behålla dem.</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>It was excluded by data snooping, or in the layer itself. To decide by hand, let gross errors only be flagged, under Input.</source>
      <translation>Den är utesluten av data-snooping eller i själva lagret. För att avgöra själv, låt grova fel bara flaggas, under Indata.</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>Why is observation {id} excluded? {type} from {start} to {end}.</source>
      <translation>Varför utesluts mätning {id}? {type} från {start} till {end}.</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>The HMK sequence released it. That is switched off under More settings.</source>
      <translation>Den frisläpptes i HMK:s beräkningsgång. Det stängs av under Fler inställningar.</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>Why is the control point {id} released?</source>
      <translation>Varför frisläpps utgångspunkt {id}?</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>There is no point here. Click on one of the network's points.</source>
      <translation>Här finns ingen punkt. Klicka på en av nätets punkter.</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>k {k} · smallest k {least} · degrees of freedom {dof}</source>
      <translation>k {k} · minsta k {least} · frihetsgrader {dof}</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>Robust estimate, not for delivery: its uncertainties and tests do not hold</source>
      <translation>Robust skattning, inte för leverans: dess osäkerheter och tester gäller inte</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>u₀ {u0} · k {k} · degrees of freedom {dof}</source>
      <translation>u₀ {u0} · k {k} · frihetsgrader {dof}</translation>
    </message>
    <message>
      <location filename="../ui/network/planning.py" />
      <source>Sights</source>
      <translation>Sikter</translation>
    </message>
    <message>
      <location filename="../ui/network/tables.py" />
      <source>k</source>
      <translation>k</translation>
    </message>
    <message>
      <location filename="../ui/network/tables.py" />
      <source>Redundancy: the share of an error that shows</source>
      <translation>k-tal: den andel av ett fel som syns</translation>
    </message>
    <message>
      <location filename="../ui/network/tables.py" />
      <source>The unit of v, u, MUF and YT</source>
      <translation>Enheten för v, u, MUF och YT</translation>
    </message>
    <message>
      <location filename="../ui/network/tables.py" />
      <source>MUF</source>
      <translation>MUF</translation>
    </message>
    <message>
      <location filename="../ui/network/tables.py" />
      <source>The smallest error that can be detected</source>
      <translation>Minsta upptäckbara fel</translation>
    </message>
    <message>
      <location filename="../ui/network/tables.py" />
      <source>YT</source>
      <translation>YT</translation>
    </message>
    <message>
      <location filename="../ui/network/tables.py" />
      <source>What such an error does to the adjusted value</source>
      <translation>Yttre tillförlitlighet: vad ett sådant fel gör med det utjämnade värdet</translation>
    </message>
    <message>
      <location filename="../ui/network/tables.py" />
      <source>u</source>
      <translation>u</translation>
    </message>
    <message>
      <location filename="../ui/network/tables.py" />
      <source>w</source>
      <translation>w</translation>
    </message>
    <message>
      <location filename="../ui/network/tables.py" />
      <source>Standardised residual</source>
      <translation>Standardiserad förbättring</translation>
    </message>
    <message>
      <location filename="../ui/network/tables.py" />
      <source>w, baseline</source>
      <translation>w, baslinje</translation>
    </message>
    <message>
      <location filename="../ui/network/tables.py" />
      <source>The test of the whole baseline</source>
      <translation>Testet av hela baslinjen</translation>
    </message>
    <message>
      <location filename="../ui/network/tables.py" />
      <source>v</source>
      <translation>v</translation>
    </message>
    <message>
      <location filename="../ui/network/tables.py" />
      <source>Residual</source>
      <translation>Förbättring (residual)</translation>
    </message>
    <message>
      <location filename="../ui/network/tables.py" />
      <source>T</source>
      <translation>T</translation>
    </message>
    <message>
      <location filename="../ui/network/tables.py" />
      <source>Test value in the fit to the control points</source>
      <translation>Testkvot i inpassningen på de kända punkterna</translation>
    </message>
    <message>
      <location filename="../ui/network/tables.py" />
      <source>T, height</source>
      <translation>T, höjd</translation>
    </message>
    <message>
      <location filename="../ui/network/tables.py" />
      <source>u plane (mm)</source>
      <translation>u plan (mm)</translation>
    </message>
    <message>
      <location filename="../ui/network/tables.py" />
      <source>u height (mm)</source>
      <translation>u höjd (mm)</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>Open the example</source>
      <translation>Öppna exemplet</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>Import a survey file…</source>
      <translation>Importera en mätfil…</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>Cancel</source>
      <translation>Avbryt</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>Replace the panel's choices and results with the example's?</source>
      <translation>Vill du ersätta panelens val och resultat med exemplets?</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>All files (*)</source>
      <translation>Alla filer (*)</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>The run was cancelled, since a layer was removed.</source>
      <translation>Körningen avbröts, eftersom ett lager togs bort.</translation>
    </message>
    <message>
      <location filename="../ui/transformation/conversion.py" />
      <source>Convert</source>
      <translation>Transformera</translation>
    </message>
    <message>
      <location filename="../ui/transformation/conversion.py" />
      <source>Protected shapes may depart by (mm)</source>
      <translation>Skyddade former får avvika (mm)</translation>
    </message>
    <message>
      <location filename="../ui/transformation/conversion.py" />
      <source>Densify lines to keep within (mm)</source>
      <translation>Förtäta linjer till inom (mm)</translation>
    </message>
    <message>
      <location filename="../ui/transformation/conversion.py" />
      <source>Convert to a GeoPackage…</source>
      <translation>Transformera till GeoPackage…</translation>
    </message>
    <message>
      <location filename="../ui/transformation/conversion.py" />
      <source>Converted to {file}. The model {model} and the reports lie beside it.</source>
      <translation>Transformerat till {file}. Modellen {model} och rapporterna ligger i samma mapp.</translation>
    </message>
    <message>
      <location filename="../ui/transformation/conversion.py" />
      <source>Cannot write {file}: {problem}</source>
      <translation>Kan inte skriva {file}: {problem}</translation>
    </message>
    <message>
      <location filename="../ui/transformation/method_comparison.py" />
      <source>RMS of the errors of prediction</source>
      <translation>Skattningsfelens RMS</translation>
    </message>
    <message>
      <location filename="../ui/transformation/method_comparison.py" />
      <source>Mean RMS × 10⁴, or mm on a 10 m house</source>
      <translation>Genomsnittligt RMS × 10⁴, eller mm på ett 10-metershus</translation>
    </message>
    <message>
      <location filename="../ui/transformation/method_comparison.py" />
      <source>Largest error (mm)</source>
      <translation>Största fel (mm)</translation>
    </message>
    <message>
      <location filename="../ui/transformation/method_comparison.py" />
      <source>Largest deformation</source>
      <translation>Största deformation</translation>
    </message>
    <message>
      <location filename="../ui/transformation/method_comparison.py" />
      <source>Folds at</source>
      <translation>Viker sig vid</translation>
    </message>
    <message>
      <location filename="../ui/transformation/method_comparison.py" />
      <source>Each control point is left out in turn, and predicted from the others.</source>
      <translation>En passpunkt i taget utelämnas och skattas ur de övriga.</translation>
    </message>
    <message>
      <location filename="../ui/transformation/method_comparison.py" />
      <source>Compare</source>
      <translation>Jämför</translation>
    </message>
    <message>
      <location filename="../ui/transformation/method_comparison.py" />
      <source>Use the selected method</source>
      <translation>Använd vald metod</translation>
    </message>
    <message>
      <location filename="../ui/transformation/method_comparison.py" />
      <source>Recommended: {method}. The log says why.</source>
      <translation>Rekommenderad metod: {method}. Loggen förklarar varför.</translation>
    </message>
    <message>
      <location filename="../ui/transformation/method_comparison.py" />
      <source>No method can be recommended. The log says why.</source>
      <translation>Ingen metod kan rekommenderas. Loggen förklarar varför.</translation>
    </message>
    <message>
      <location filename="../ui/transformation/page.py" />
      <source>v (mm)</source>
      <translation>v (mm)</translation>
    </message>
    <message>
      <location filename="../ui/transformation/page.py" />
      <source>e (mm)</source>
      <translation>e (mm)</translation>
    </message>
    <message>
      <location filename="../ui/transformation/page.py" />
      <source>The misfit when the point is left out</source>
      <translation>Avvikelsen när punkten utelämnas</translation>
    </message>
    <message>
      <location filename="../ui/transformation/page.py" />
      <source>v north (mm)</source>
      <translation>v norr (mm)</translation>
    </message>
    <message>
      <location filename="../ui/transformation/page.py" />
      <source>v east (mm)</source>
      <translation>v öst (mm)</translation>
    </message>
    <message>
      <location filename="../ui/transformation/page.py" />
      <source>Stomnat: transformation</source>
      <translation>Stomnat: transformation</translation>
    </message>
    <message>
      <location filename="../ui/transformation/page.py" />
      <source>Heights: {fit}</source>
      <translation>Höjder: {fit}</translation>
    </message>
    <message>
      <location filename="../ui/transformation/page.py" />
      <source>The model…</source>
      <translation>Modellen…</translation>
    </message>
    <message>
      <location filename="../ui/transformation/page.py" />
      <source>Methods</source>
      <translation>Metoder</translation>
    </message>
    <message>
      <location filename="../ui/transformation/page.py" />
      <source>There is no map of the deformation. {why}</source>
      <translation>Det finns ingen karta över deformationen. {why}</translation>
    </message>
    <message>
      <location filename="../ui/transformation/page.py" />
      <source>Choose the source and target points under Input.</source>
      <translation>Välj punkterna i från- och tillsystemet under Indata.</translation>
    </message>
    <message>
      <location filename="../ui/transformation/page.py" />
      <source>This fit takes no residual model, so none can be compared.</source>
      <translation>Den här inpassningen kan inte ha någon restfelsmodell, så det finns inget att jämföra.</translation>
    </message>
    <message>
      <location filename="../ui/transformation/page.py" />
      <source>It was excluded by data snooping. To decide by hand, let gross errors only be flagged, under Input.</source>
      <translation>Den är utesluten av data-snooping. För att avgöra själv, låt grova fel bara flaggas, under Indata.</translation>
    </message>
    <message>
      <location filename="../ui/transformation/page.py" />
      <source>u₀ {u0} mm · RMS × 10⁴: mean {mean}, largest {largest}</source>
      <translation>u₀ {u0} mm · RMS × 10⁴: medel {mean}, största {largest}</translation>
    </message>
  </context>
</TS>
