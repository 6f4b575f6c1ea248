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
      <translation>Utbredningen är ogiltig.</translation>
    </message>
    <message>
      <location filename="../engine/deformation/grid.py" />
      <source>The cell size must be at least 0.01 m.</source>
      <translation>Rutstorleken måste vara minst 0.01 m.</translation>
    </message>
    <message>
      <location filename="../engine/deformation/grid.py" />
      <source>The grid would have {rows:,} rows of {columns:,} cells. The limits are {most_cells:,} cells, and {most_columns:,} in a row: choose larger cells or a smaller extent.</source>
      <translation>Rutnätet skulle få {rows} rader med {columns} rutor. Gränserna är {most_cells} rutor och {most_columns} per rad: välj större rutor eller en mindre utbredning.</translation>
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
      <source>Several steps of this model move points in plane. Protect the shapes in the step that bends them, and chain the models again.</source>
      <translation>Flera steg i modellen flyttar punkter i plan. Skydda formerna i det steg som böjer dem, och kedja modellerna igen.</translation>
    </message>
    <message>
      <location filename="../engine/deformation/protect.py" />
      <source>Shapes cannot be protected in a model of both plane and height.</source>
      <translation>Former kan inte skyddas i en modell för både plan och höjd.</translation>
    </message>
    <message>
      <location filename="../engine/deformation/protect.py" />
      <source>Pointwise affine is discontinuous, so nothing can keep it from folding the map. Use another residual model.</source>
      <translation>Punktvis affin är diskontinuerlig, så inget kan hindra att kartan överlappar sig själv. Använd en annan restfelsmodell.</translation>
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
      <location filename="../engine/formats/coordinates/shift_grids.py" />
      <source>it is cut short</source>
      <translation>filen är avklippt</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/shift_grids.py" />
      <source>its unit is '{unit}', and PROJ reads only SECONDS</source>
      <translation>enheten är '{unit}', och PROJ läser bara SECONDS</translation>
    </message>
    <message>
      <location filename="../engine/formats/coordinates/shift_grids.py" />
      <source>its header does not agree with its content</source>
      <translation>filhuvudet stämmer inte med innehållet</translation>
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
      <translation>Riktningsserier</translation>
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
      <translation>Cirkeln så som den ställdes in mot bakåtobjektet</translation>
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
      <translation>Utgångspunkter, som hålls fasta</translation>
    </message>
    <message>
      <location filename="../engine/formats/instruments/fieldbook/points.py" />
      <source>Given points, with the role datum</source>
      <translation>Givna punkter, som blir datumpunkter</translation>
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
      <translation>den är ingen hel M5-post, så den är skadad eller avklippt</translation>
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
      <translation>Bäringen till bakåtobjektet stämmer med koordinaterna bara om norr och öst byter plats, på raderna {items}.</translation>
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
      <source>The plan needs strengthening.</source>
      <translation>Mätplanen behöver förstärkas.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/conclusion.py" />
      <source>The plan can be measured, with remarks.</source>
      <translation>Mätplanen kan mätas, med anmärkningar.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/conclusion.py" />
      <source>The plan can be measured.</source>
      <translation>Mätplanen kan mätas.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/conclusion.py" />
      <source>It meets HMK's design criteria.</source>
      <translation>Den uppfyller HMK:s kriterier för nätutformning.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/conclusion.py" />
      <source>There is a mistake to deal with, most likely this: {what}.</source>
      <translation>Det finns ett fel att åtgärda, troligen detta: {what}.</translation>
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
      <translation>Punkter som bara ingår i en GNSS-session</translation>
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
      <source>u0 per kilometre, by HMK (table 42)</source>
      <translation>u0 per kilometer, enligt HMK (tabell 42)</translation>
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
      <source>For want of a levelled length, the straight distance weights: {names}.</source>
      <translation>Eftersom avvägd längd saknas viktas dessa med det raka avståndet: {names}.</translation>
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
      <source>No geoid is given, so its height is taken as 0. Each {step} m changes distances by 1 ppm.</source>
      <translation>Ingen geoid är angiven, så geoidhöjden sätts till 0. Varje {step} m ändrar längderna med 1 ppm.</translation>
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
      <source>To reduce the distances, the height of {names} is taken as {taken}. Each {step} m changes distances by 1 ppm; give heights or a mean height.</source>
      <translation>Vid reduktionen av längderna sätts höjden för {names} till {taken}. Varje {step} m ändrar längderna med 1 ppm; ange höjder eller en medelhöjd.</translation>
    </message>
    <message>
      <location filename="../engine/network/analysis/judging/warnings.py" />
      <source>No height is given, so the network is reduced as if it lay at sea level. Each {step} m changes its scale by 1 ppm; give a height or a mean height.</source>
      <translation>Ingen höjd är angiven, så nätet reduceras som om det låg vid havsytan. Varje {step} m ändrar dess skala med 1 ppm; ange en höjd eller en medelhöjd.</translation>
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
      <location filename="../engine/network/epochs/compare.py" />
      <source>The epochs have too few points in common, in plane or in height: {names}. The first has {first}, and the second {second}. A point must have the same id in both.</source>
      <translation>Epokerna har för få gemensamma punkter, i plan eller i höjd: {names}. Den första har {first} och den andra {second}. En punkt måste ha samma id i båda.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/compare.py" />
      <source>These reference points are in neither epoch: {names}.</source>
      <translation>Dessa referenspunkter finns inte i någon av epokerna: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/epoch.py" />
      <source>First epoch</source>
      <translation>Första epoken</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/epoch.py" />
      <source>Second epoch</source>
      <translation>Andra epoken</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/joint.py" />
      <source>The reference points hold the two epochs together too weakly.</source>
      <translation>Referenspunkterna håller ihop de två epokerna för svagt.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/placing.py" />
      <source>These known points lie far from their given coordinates, which are therefore not used to place the network: {names}.</source>
      <translation>Dessa kända punkter ligger långt från sina givna koordinater, som därför inte används för att placera nätet: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/reference.py" />
      <source>The candidates are one of {names}.</source>
      <translation>Kandidaterna anges som ett av {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/reference.py" />
      <source>These points cannot be held, since the epochs give them different coordinates: {names}.</source>
      <translation>Dessa punkter kan inte hållas fasta, eftersom epokerna ger dem olika koordinater: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/reference.py" />
      <source>No known point is measured in both epochs, so none can be held.</source>
      <translation>Ingen känd punkt är mätt i båda epokerna, så ingen kan hållas fast.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>a field mistake would look the same as a movement</source>
      <translation>ett misstag i fält skulle se ut som en rörelse</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>an epoch has a mistake that is not dealt with</source>
      <translation>en epok har ett fel som inte är åtgärdat</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>two equally good groups disagree on it</source>
      <translation>två lika bra grupper ger olika besked om den</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>the datum needs it, so it cannot be tested</source>
      <translation>referensgruppen behöver den, så den kan inte testas</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>no stable group to count from</source>
      <translation>det finns ingen stabil grupp att räkna från</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>it lies where another point was, so the id may be wrong in one epoch</source>
      <translation>den ligger där en annan punkt låg, så id kan vara fel i en av epokerna</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>held, and so not tested</source>
      <translation>hålls fast, och testas därför inte</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>The epochs' weights agree: second u0 over first</source>
      <translation>Epokernas vikter stämmer överens: andra u0 delat med första</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>not tested</source>
      <translation>inte testad</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>One epoch's a priori uncertainties suit it worse. Correct or rescale them.</source>
      <translation>A priori-osäkerheterna passar den ena epoken sämre. Rätta eller skala om dem.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>Congruence of all common points {where}</source>
      <translation>Kongruens för alla gemensamma punkter {where}</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>at most {most:.2f}, for {degrees} of freedom</source>
      <translation>högst {most:.2f}, vid {degrees}</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>The shape has changed.</source>
      <translation>Formen har ändrats.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>Stable reference points {where}</source>
      <translation>Stabila referenspunkter {where}</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>The second epoch is {ppm:+.1f} ppm in scale against the first, which explains the differences as well as movements do. Check the distances' corrections and reductions.</source>
      <translation>Den andra epokens skala avviker {ppm:+.1f} ppm från den förstas, vilket förklarar skillnaderna lika bra som rörelser gör. Kontrollera längdernas korrektioner och reduktioner.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>A part of the network has too few reference points.</source>
      <translation>En del av nätet har för få referenspunkter.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>No stable group exists among {names}.</source>
      <translation>Det finns ingen stabil grupp bland {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>Two groups are equally good: [{first}] and [{second}]. Choose the reference points by what you know of the ground.</source>
      <translation>Två grupper är lika bra: [{first}] och [{second}]. Välj referenspunkterna efter vad du vet om marken.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>Only {names} agree, which may be chance, or because they moved together. Choose the reference points by what you know of the ground.</source>
      <translation>Bara {names} stämmer överens, vilket kan vara en slump eller bero på att de har rört sig tillsammans. Välj referenspunkterna efter vad du vet om marken.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>No single point stands out, but the group has not kept its shape.</source>
      <translation>Ingen enskild punkt avviker, men gruppen har inte behållit sin form.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>The datum is {names}, which are too few to tell which of them has moved.</source>
      <translation>Referensgruppen är {names}, som är för få för att det ska gå att avgöra vilken av dem som har rört sig.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>Left out of the datum: {names}.</source>
      <translation>Utelämnade ur referensgruppen: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>one group, with more than half</source>
      <translation>en grupp, med mer än hälften</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>Points that have moved {where}</source>
      <translation>Punkter som har rört sig {where}</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>Points that are unchecked {where}</source>
      <translation>Punkter som är okontrollerade {where}</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>These differ between the epochs, and may have moved: {names}.</source>
      <translation>Dessa skiljer sig mellan epokerna och kan ha rört sig: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>The known points are held, so no reference points are chosen.</source>
      <translation>De kända punkterna hålls fasta, så inga referenspunkter väljs.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>these points are in this epoch only: {names}.</source>
      <translation>dessa punkter finns bara i denna epok: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>what it measures {where} cannot be compared.</source>
      <translation>det som är mätt {where} kan inte jämföras.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>Only one epoch is reduced from the ground, which can look like movements.</source>
      <translation>Bara den ena epoken är reducerad från markytan, vilket kan se ut som rörelser.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>What looks like a movement may be none.</source>
      <translation>Det som ser ut som en rörelse behöver inte vara det.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>Movement is found at {count} of {total} points.</source>
      <translation>Rörelse har påvisats i {count} av {total} punkter.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>Moved: {names}.</source>
      <translation>Har rört sig: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>Unchecked points may have moved.</source>
      <translation>Okontrollerade punkter kan ha rört sig.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>No movement is found.</source>
      <translation>Ingen rörelse har påvisats.</translation>
    </message>
    <message>
      <location filename="../engine/network/epochs/verdicts.py" />
      <source>At any tested point, a movement of {size} is found at least four times in five.</source>
      <translation>I varje testad punkt upptäcks en rörelse på {size} minst fyra gånger av fem.</translation>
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
      <source>With neither u nor a length, these are not checked: {names}.</source>
      <translation>Dessa saknar både u och längd, och kontrolleras inte: {names}.</translation>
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
      <source>a smallest detectable error of at most {limit} u</source>
      <translation>minsta upptäckbara fel högst {limit} u</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/planning/criteria.py" />
      <source>an undetected error moves the adjusted value at most {limit} u</source>
      <translation>ett oupptäckt fel ändrar det utjämnade värdet högst {limit} u</translation>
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
      <translation>Nybestämda: {names}.</translation>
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
      <translation>{released} nybestämda och {flagged} flaggade av {total}</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>test quotient T at most {t_limit:.2f}</source>
      <translation>testkvot T högst {t_limit:.2f}</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>Fit: scale</source>
      <translation>Inpassning: skala</translation>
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
      <translation>Signifikant, men instrumentets skala är säkrare än utgångspunkternas, så längderna skalas inte om.</translation>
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
      <source>Holding the control points raises u0 by at most 10 %.</source>
      <translation>När utgångspunkterna hålls fasta ökar u0 med högst 10 %.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>Holding the control points raises u0 by over 10 %: they strain the network.</source>
      <translation>När utgångspunkterna hålls fasta ökar u0 med över 10 %: de ger spänningar i nätet.</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>at most {allowed_rise} × {before:.3f}</source>
      <translation>högst {allowed_rise} × {before:.3f}</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/connection.py" />
      <source>Connection: u0 fixed against free, by HMK (8.2)</source>
      <translation>Anslutning: u0 i fast mot fri utjämning, enligt HMK (8.2)</translation>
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
      <source>Connection: u0 of the fit against the local uncertainty, by HMK (8.3)</source>
      <translation>Anslutning: inpassningens u0 mot den lokala lägesosäkerheten, enligt HMK (8.3)</translation>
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
      <translation>Utgångspunkterna avviker från mätningarna i skala, med {scale:+.0f} ± {u:.0f} ppm. Instrumentets skala är säkrare än deras.</translation>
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
      <translation>Utgångspunkterna ger spänningar i nätet, och de här är flaggade: {points}. Kontrollera dem och nybestäm dem som har rubbats, eller använd det inpassade fria nätet.</translation>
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
      <translation>Dessa utgångspunkter är felaktiga och har nybestämts: {names}. I övrigt: {advice}</translation>
    </message>
    <message>
      <location filename="../engine/network/hmk/sequence/verdicts.py" />
      <source>Do not use the result yet. {text}</source>
      <translation>Använd inte resultatet ännu. {text}</translation>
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
      <source>A zenith angle straight up or down cannot be adjusted, so these are left out: {rows}. Give a plumb line as differences north and east of 0.</source>
      <translation>En zenitvinkel rakt upp eller ned kan inte utjämnas, så dessa utelämnas: {rows}. Ange en lodlinje som skillnader i norr och öst på 0.</translation>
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
      <source>slope distance</source>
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
      <source>height difference</source>
      <translation>höjdskillnad</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>height differences</source>
      <translation>höjdskillnader</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>delta north</source>
      <translation>skillnad i norr</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>coordinate differences</source>
      <translation>koordinatskillnader</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>delta east</source>
      <translation>skillnad i öst</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>coordinates</source>
      <translation>koordinater</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>baseline x</source>
      <translation>baslinje X</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>baseline y</source>
      <translation>baslinje Y</translation>
    </message>
    <message>
      <location filename="../engine/network/model/kinds.py" />
      <source>baseline z</source>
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
      <translation>En del av nätet är inte låst i {where}: {names}. Gör några av punkterna till fasta punkter, viktade punkter eller datumpunkter i {where}, eller {advice}.</translation>
    </message>
    <message>
      <location filename="../engine/network/solve/datum.py" />
      <source>A part of the network has no datum for its {what}: {names}. Add a fixed, weighted or datum point there, or an observation that holds it, or choose the free datum.</source>
      <translation>En del av nätet är inte låst i fråga om {what}: {names}. Lägg där till en fast punkt, en viktad punkt, en datumpunkt eller en mätning som låser delen, eller välj fri utjämning.</translation>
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
      <source>Control points at different places have the same target: {names}. Correct or exclude one of them.</source>
      <translation>Passpunkter på olika platser har samma koordinater i tillsystemet: {names}. Rätta eller uteslut en av dem.</translation>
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
      <source>{points} excluded. For this many control points, HMK advises at most {allowed} (table 7.b).</source>
      <translation>{points} har uteslutits. För så här många passpunkter rekommenderar HMK högst {allowed} (tabell 7.b).</translation>
    </message>
    <message>
      <location filename="../engine/transform/fit.py" />
      <source>Flagged and still in use: {names}.</source>
      <translation>Flaggade men fortfarande med: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/transform/fit.py" />
      <source>For this many control points, HMK lets at most {allowed} be excluded (table 7.b).</source>
      <translation>För så här många passpunkter medger HMK att högst {allowed} utesluts (tabell 7.b).</translation>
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
      <location filename="../engine/transform/framed.py" />
      <source>A seven-parameter model depends on the height, which a grid or tinshift cannot.</source>
      <translation>En sjuparametermodell beror av höjden, vilket ett grid eller tinshift inte kan.</translation>
    </message>
    <message>
      <location filename="../engine/transform/framed.py" />
      <source>Pointwise affine is discontinuous, so no grid or triangles can follow it.</source>
      <translation>Punktvis affin är diskontinuerlig, så varken grid eller trianglar kan följa den.</translation>
    </message>
    <message>
      <location filename="../engine/transform/framed.py" />
      <source>Height shifts by areas jump at the borders, so no grid or triangles can follow them.</source>
      <translation>Områdesvisa höjdskift har språng vid gränserna, så varken grid eller trianglar kan följa dem.</translation>
    </message>
    <message>
      <location filename="../engine/transform/framed.py" />
      <source>This model applies anywhere, so it has no extent. Give one.</source>
      <translation>Modellen gäller överallt och har därför ingen utbredning. Ange en.</translation>
    </message>
    <message>
      <location filename="../engine/transform/framed.py" />
      <source>The model covers too little of the extent. Give one within it.</source>
      <translation>Modellen täcker för lite av utbredningen. Ange en som ligger inom den.</translation>
    </message>
    <message>
      <location filename="../engine/transform/from_tinshift.py" />
      <source>The mesh has no triangles.</source>
      <translation>Triangelnätet har inga trianglar.</translation>
    </message>
    <message>
      <location filename="../engine/transform/from_tinshift.py" />
      <source>The mesh has overlapping triangles: {names}.</source>
      <translation>Triangelnätet har överlappande trianglar: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/transform/from_tinshift.py" />
      <source>The file's triangles overlap, fold or part slightly at {names}; the first lies at north {north:.4f}, east {east:.4f}. The results are PROJ's. In those places they can jump, and the inverse may not bring a point back.</source>
      <translation>Filens trianglar överlappar, är omvända eller glipar något vid {names}; den första ligger vid norr {north:.4f}, öst {east:.4f}. Resultaten är desamma som PROJ:s. På de ställena kan de göra språng, och inversen för inte alltid tillbaka en punkt.</translation>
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
      <source>These triangles have no area: {names}.</source>
      <translation>De här trianglarna saknar area: {names}.</translation>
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
      <source>Fit to {points}</source>
      <translation>Inpassning på {points}</translation>
    </message>
    <message>
      <location filename="../engine/transform/model.py" />
      <source>{number} control point</source>
      <translation>{number} passpunkt</translation>
    </message>
    <message>
      <location filename="../engine/transform/model.py" />
      <source>{number} control points</source>
      <translation>{number} passpunkter</translation>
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
      <source>A tinshift file with overlaps or folds can only be used as it is.</source>
      <translation>En tinshift-fil med överlapp eller omvända trianglar kan bara användas som den är.</translation>
    </message>
    <message>
      <location filename="../engine/transform/model_file.py" />
      <source>Its 'steps' are not two or more single models.</source>
      <translation>Dess 'steps' är inte två eller flera enskilda modeller.</translation>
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
      <location filename="../engine/transform/pipeline.py" />
      <source>Grid</source>
      <translation>Grid</translation>
    </message>
    <message>
      <location filename="../engine/transform/pipeline.py" />
      <source>Seven parameters</source>
      <translation>Sju parametrar</translation>
    </message>
    <message>
      <location filename="../engine/transform/pipeline.py" />
      <source>Direct projection</source>
      <translation>Direktprojektion</translation>
    </message>
    <message>
      <location filename="../engine/transform/pipeline.py" />
      <source>PROJ pipeline</source>
      <translation>PROJ-pipeline</translation>
    </message>
    <message>
      <location filename="../engine/transform/pipeline.py" />
      <source>This is not a PROJ pipeline: each step needs a +proj=.</source>
      <translation>Detta är ingen PROJ-pipeline: varje steg behöver ett +proj=.</translation>
    </message>
    <message>
      <location filename="../engine/transform/pipeline.py" />
      <source>The pipeline must state its own numbers, and not use {word}.</source>
      <translation>Pipelinen måste ange sina egna tal och inte använda {word}.</translation>
    </message>
    <message>
      <location filename="../engine/transform/pipeline.py" />
      <source>Grid {name}</source>
      <translation>Grid {name}</translation>
    </message>
    <message>
      <location filename="../engine/transform/pipeline.py" />
      <source>The model lacks its grid {name}.</source>
      <translation>Modellen saknar sitt grid {name}.</translation>
    </message>
    <message>
      <location filename="../engine/transform/pipeline.py" />
      <source>PROJ runs this model, so it needs a `projector`.</source>
      <translation>PROJ kör den här modellen, så den behöver en `projector`.</translation>
    </message>
    <message>
      <location filename="../engine/transform/refine.py" />
      <source>Following this model to {tolerance:g} mm would take more than {limit} triangles. Choose a larger tolerance.</source>
      <translation>Att följa modellen inom {tolerance:g} mm skulle kräva mer än {limit} trianglar. Välj en större tolerans.</translation>
    </message>
    <message>
      <location filename="../engine/transform/relation.py" />
      <source>This model has no inverse: {model}.</source>
      <translation>Modellen har ingen invers: {model}.</translation>
    </message>
    <message>
      <location filename="../engine/transform/relation.py" />
      <source>lies outside what the model covers ({model})</source>
      <translation>ligger utanför det som modellen täcker ({model})</translation>
    </message>
    <message>
      <location filename="../engine/transform/relation.py" />
      <source>Helmert parameters</source>
      <translation>Helmertparametrar</translation>
    </message>
    <message>
      <location filename="../engine/transform/relation.py" />
      <source>Constant height shift</source>
      <translation>Konstant höjdskift</translation>
    </message>
    <message>
      <location filename="../engine/transform/relation.py" />
      <source>Height shifts in {areas}</source>
      <translation>Höjdskift i {areas}</translation>
    </message>
    <message>
      <location filename="../engine/transform/relation.py" />
      <source>{number} area</source>
      <translation>{number} område</translation>
    </message>
    <message>
      <location filename="../engine/transform/relation.py" />
      <source>{number} areas</source>
      <translation>{number} områden</translation>
    </message>
    <message>
      <location filename="../engine/transform/relation.py" />
      <source>{model}, with protected shapes</source>
      <translation>{model}, med skyddade former</translation>
    </message>
    <message>
      <location filename="../engine/transform/relation_file.py" />
      <source>Its 'metre' or 'spacing' is not positive.</source>
      <translation>Dess 'metre' eller 'spacing' är inte positivt.</translation>
    </message>
    <message>
      <location filename="../engine/transform/relation_file.py" />
      <source>Its '{name}' is unknown to this Stomnat.</source>
      <translation>Dess '{name}' är okänt för denna Stomnat.</translation>
    </message>
    <message>
      <location filename="../engine/transform/relation_file.py" />
      <source>Its grid {name} has been changed.</source>
      <translation>Dess grid {name} har ändrats.</translation>
    </message>
    <message>
      <location filename="../engine/transform/relation_file.py" />
      <source>Its 'paths' are incomplete.</source>
      <translation>Dess 'paths' är ofullständiga.</translation>
    </message>
    <message>
      <location filename="../engine/transform/seams.py" />
      <source>These triangles fold over, so that the map would overlap itself: {names}.</source>
      <translation>De här trianglarna blir omvända, så att kartan skulle överlappa sig själv: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/transform/seams.py" />
      <source>The map would have folded at {names}. That is mended, and every point still lands exactly, but shapes are badly bent there. Check that old networks meet at these points, and that none of them is wrong.</source>
      <translation>Kartan skulle ha överlappat sig själv vid {names}. Det är lagat, och varje punkt hamnar fortfarande exakt, men former deformeras kraftigt där. Kontrollera att gamla nät möts vid dessa punkter, och att ingen av dem är fel.</translation>
    </message>
    <message>
      <location filename="../engine/transform/seams.py" />
      <source>These ids seem to be swapped: {names}.</source>
      <translation>Dessa id verkar vara förväxlade: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/transform/seams.py" />
      <source>A point there is wrong, or two ids are mixed up: correct or exclude it.</source>
      <translation>En punkt där är fel, eller så är två id förväxlade: rätta eller uteslut den.</translation>
    </message>
    <message>
      <location filename="../engine/transform/seams.py" />
      <source>If they are slivers along the edge, trim the slivers or edit the mesh.</source>
      <translation>Om det är smala trianglar längs kanten, ta bort dem eller redigera triangelnätet.</translation>
    </message>
    <message>
      <location filename="../engine/transform/seams.py" />
      <source>If two old networks meet there, use triangles or natural neighbour.</source>
      <translation>Om två gamla nät möts där, använd trianglar eller natural neighbour.</translation>
    </message>
    <message>
      <location filename="../engine/transform/seams.py" />
      <source>The polynomial's degree may also be too high.</source>
      <translation>Polynomets grad kan också vara för hög.</translation>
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
      <location filename="../engine/transform/stated_parameters.py" />
      <source>PROJ would ignore '{word}'. Check how it is written.</source>
      <translation>PROJ skulle bortse från '{word}'. Kontrollera hur det är skrivet.</translation>
    </message>
    <message>
      <location filename="../engine/transform/stated_parameters.py" />
      <source>{name}: '{value}' is not a number.</source>
      <translation>{name}: '{value}' är inte ett tal.</translation>
    </message>
    <message>
      <location filename="../engine/transform/stated_parameters.py" />
      <source>The parameters give the scale {scale:g}, which is not near 1. Write a scale as 1.000012 or as 12 ppm.</source>
      <translation>Parametrarna ger skalan {scale:g}, som inte är nära 1. Skriv en skala som 1.000012 eller som 12 ppm.</translation>
    </message>
    <message>
      <location filename="../engine/transform/stated_parameters.py" />
      <source>Choose the convention of the rotations. The two differ in sign, and the wrong one can miss by hundreds of metres.</source>
      <translation>Välj konvention för rotationerna. De två har olika tecken, och fel val kan ge hundratals meters fel.</translation>
    </message>
    <message>
      <location filename="../engine/transform/stated_parameters.py" />
      <source>s is the change of scale in ppm. If it is so, write 'ppm' after it.</source>
      <translation>s är skaländringen i ppm. Om det är så, skriv 'ppm' efter talet.</translation>
    </message>
    <message>
      <location filename="../engine/transform/stated_parameters.py" />
      <source>Write the check point as north, east and perhaps height in the source, and then the same in the target, with spaces between.</source>
      <translation>Skriv kontrollpunkten som norr, öst och eventuellt höjd i frånsystemet, och sedan detsamma i tillsystemet, med mellanslag emellan.</translation>
    </message>
    <message>
      <location filename="../engine/transform/stated_parameters.py" />
      <source>'{name}' is unknown or stands twice. Write name=value for {names}.</source>
      <translation>'{name}' är okänt eller står två gånger. Skriv namn=värde för {names}.</translation>
    </message>
    <message>
      <location filename="../engine/transform/stated_parameters.py" />
      <source>{name}: '{value}' lacks a unit, or has a wrong one. The units are: {units}.</source>
      <translation>{name}: '{value}' saknar enhet eller har fel enhet. Enheterna är: {units}.</translation>
    </message>
    <message>
      <location filename="../engine/transform/stated_parameters.py" />
      <source>The parameters must be {names}, but are {given}.</source>
      <translation>Parametrarna ska vara {names}, men är {given}.</translation>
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
      <source>Points must be rows of north, east and perhaps height.</source>
      <translation>Punkter måste vara rader med norr, öst och eventuellt höjd.</translation>
    </message>
    <message>
      <location filename="../engine/transform/systems.py" />
      <source>is not a real place</source>
      <translation>är ingen verklig plats</translation>
    </message>
    <message>
      <location filename="../engine/transform/systems.py" />
      <source>This model needs heights, and the points have none.</source>
      <translation>Modellen kräver höjder, och punkterna har inga.</translation>
    </message>
    <message>
      <location filename="../engine/transform/systems.py" />
      <source>has no height, which 3D needs</source>
      <translation>saknar höjd, vilket krävs i 3D</translation>
    </message>
    <message>
      <location filename="../engine/transform/systems.py" />
      <source>The point at north {north}, east {east} {problem}.</source>
      <translation>Punkten vid norr {north}, öst {east} {problem}.</translation>
    </message>
    <message>
      <location filename="../engine/transform/to_grid.py" />
      <source>The model's shifts are so large that a grid's 32-bit numbers round them by {rounding:.2g} mm. Check the two CRSs, choose a tolerance of at least twice that, or export as tinshift.</source>
      <translation>Modellens förskjutningar är så stora att ett grids 32-bitarstal avrundar dem med {rounding:.2g} mm. Kontrollera de två koordinatsystemen, välj en minst dubbelt så stor tolerans, eller exportera som tinshift.</translation>
    </message>
    <message>
      <location filename="../engine/transform/to_tinshift.py" />
      <source>The tolerance must be above zero, and the margin not below.</source>
      <translation>Toleransen måste vara större än noll, och marginalen får inte vara negativ.</translation>
    </message>
    <message>
      <location filename="../engine/transform/to_tinshift.py" />
      <source>The model folds over within the exported area. Try a smaller margin.</source>
      <translation>Modellen ger överlapp inom det exporterade området. Försök med en mindre marginal.</translation>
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
      <location filename="../engine/verdict.py" />
      <source>It fails these tests: {names}.</source>
      <translation>Dessa tester underkänns: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/verdict.py" />
      <source>Read the warnings on: {names}.</source>
      <translation>Läs varningarna om: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/verdict.py" />
      <source>“{name}”</source>
      <translation>”{name}”</translation>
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
      <source>stable</source>
      <translation>stabil</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>moved</source>
      <translation>har rört sig</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>released</source>
      <translation>nybestämd</translation>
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
      <translation>på randen</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>sliver</source>
      <translation>smal</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>folded</source>
      <translation>överlappar</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>seam</source>
      <translation>skarv</translation>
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
      <translation>eftergivande</translation>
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
      <source>line common to failed loops</source>
      <translation>sträcka som ingår i underkända slingor</translation>
    </message>
    <message>
      <location filename="../engine/words.py" />
      <source>known point common to failed routes</source>
      <translation>känd punkt som ingår i underkända tåg</translation>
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
      <location filename="../engine/words.py" />
      <source>zenith angle</source>
      <translation>zenitvinkel</translation>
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
      <location filename="../plugin/algorithms/adjust_network.py" />
      <source>Adjust the means of repeated readings</source>
      <translation>Utjämna medeltalen av upprepade avläsningar</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/adjust_network.py" />
      <source>Readings</source>
      <translation>Avläsningar</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/chain_models.py" />
      <source>First model</source>
      <translation>Första modellen</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/chain_models.py" />
      <source>Second model</source>
      <translation>Andra modellen</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/chain_models.py" />
      <source>Third model</source>
      <translation>Tredje modellen</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/chain_models.py" />
      <source>Chain models</source>
      <translation>Kedja modeller</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/chain_models.py" />
      <source>Makes one model of several that are applied in turn, such as plane and then height. Each must begin in the system where the one before it ends: a height model in the old plane system comes first, and one in the new system last. A chain can be chained again.</source>
      <translation>Gör en modell av flera som används i tur och ordning, till exempel plan och sedan höjd. Var och en måste börja i det system där den föregående slutar: en höjdtransformation i det gamla plansystemet kommer först, och en i det nya systemet sist. En kedja kan kedjas igen.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/chain_models.py" />
      <source>Model</source>
      <translation>Modell</translation>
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
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Further reference points (a line each, as 'id' or 'id: reason')</source>
      <translation>Ytterligare referenspunkter (en per rad, som 'id' eller 'id: orsak')</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Never reference points (a line each, as 'id' or 'id: reason')</source>
      <translation>Aldrig referenspunkter (en per rad, som 'id' eller 'id: orsak')</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Observations to exclude, second epoch</source>
      <translation>Mätningar att utesluta, andra epoken</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Observations that data snooping may not exclude, second epoch</source>
      <translation>Mätningar som data-snooping inte får utesluta, andra epoken</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Corrections, second epoch</source>
      <translation>Rättelser, andra epoken</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Date of the first epoch (empty: from the readings)</source>
      <translation>Första epokens mätdatum (tomt: från avläsningarna)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Date of the second epoch (empty: from the readings)</source>
      <translation>Andra epokens mätdatum (tomt: från avläsningarna)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Compare two epochs</source>
      <translation>Jämför två epoker</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>&lt;p&gt;Finds the points that have moved between two measurements of a levelling, plane, 3D or GNSS network. Give the observations or baselines of each epoch, as for &lt;i&gt;Adjust network&lt;/i&gt;, or give two jobs. A job has its own settings and decisions, and is not changed.&lt;/p&gt;&lt;p&gt;Each epoch is adjusted free and checked for mistakes. The largest group of &lt;b&gt;reference points&lt;/b&gt; that has kept its shape becomes the datum, in plane and in height apart. Known points are only candidates, unless you hold them.&lt;/p&gt;&lt;p&gt;Each common point is &lt;i&gt;stable&lt;/i&gt;, &lt;i&gt;moved&lt;/i&gt; or &lt;i&gt;unchecked&lt;/i&gt;. It has moved if its vector leaves its ellipse. &lt;i&gt;detectable_mm&lt;/i&gt; is the movement that is found four times in five, in the point's weakest direction.&lt;/p&gt;</source>
      <translation>&lt;p&gt;Hittar de punkter som har rört sig mellan två mätningar av ett höjdnät, plannät, 3D-nät eller GNSS-nät. Ange varje epoks mätningar eller baslinjer, som för &lt;i&gt;Utjämna nät&lt;/i&gt;, eller ange två jobb. Ett jobb har sina egna inställningar och beslut, och ändras inte.&lt;/p&gt;&lt;p&gt;Varje epok utjämnas fritt och söks igenom efter fel. Den största grupp av &lt;b&gt;referenspunkter&lt;/b&gt; som har behållit sin form blir referensgrupp, i plan och i höjd var för sig. Kända punkter är bara kandidater, om du inte håller dem fasta.&lt;/p&gt;&lt;p&gt;Varje gemensam punkt är stabil (&lt;i&gt;stable&lt;/i&gt;), har rört sig (&lt;i&gt;moved&lt;/i&gt;) eller är okontrollerad (&lt;i&gt;unchecked&lt;/i&gt;). Den har rört sig om dess vektor når utanför dess ellips. &lt;i&gt;detectable_mm&lt;/i&gt; är den rörelse som upptäcks fyra gånger av fem, i punktens svagaste riktning.&lt;/p&gt;</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Observations, second epoch</source>
      <translation>Mätningar, andra epoken</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Baselines, second epoch</source>
      <translation>Baslinjer, andra epoken</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Covariances, second epoch</source>
      <translation>Kovarianser, andra epoken</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Points, if the second epoch has its own</source>
      <translation>Punkter, om den andra epoken har egna</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>GeoPackage (*.gpkg)</source>
      <translation>GeoPackage (*.gpkg)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Or the first job</source>
      <translation>Eller det första jobbet</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>And the second job</source>
      <translation>Och det andra jobbet</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>The known points, or all if they are too few</source>
      <translation>De kända punkterna, eller alla om de är för få</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>All common points</source>
      <translation>Alla gemensamma punkter</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Only those that I name</source>
      <translation>Bara de som jag anger</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Reference points</source>
      <translation>Referenspunkter</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Known points</source>
      <translation>Kända punkter</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Held, without a test</source>
      <translation>Fasta, utan test</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Free, and tested</source>
      <translation>Fria, och testade</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Form means even if every row has its own uncertainty</source>
      <translation>Bilda medeltal även när varje rad har egen osäkerhet</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Instrument class, second epoch</source>
      <translation>Instrumentklass, andra epoken</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>As the first</source>
      <translation>Som den första</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Exaggeration of ellipses and vectors (empty: to suit the network)</source>
      <translation>Förstoring av ellipser och vektorer (tomt: anpassad till nätet)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Displacements</source>
      <translation>Förskjutningar</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Displacement vectors</source>
      <translation>Förskjutningsvektorer</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Confidence ellipses</source>
      <translation>Konfidensellipser</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Findings</source>
      <translation>Felindikationer</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Points that have moved</source>
      <translation>Punkter som har rört sig</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/compare_epochs.py" />
      <source>Comparison of epochs</source>
      <translation>Jämförelse av epoker</translation>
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
      <translation>Utelämnar en passpunkt i taget och skattar den ur de övriga, med trianglar, natural neighbour, punktvis affin, thin plate spline och enbart inpassningen. Mäter också hur mycket varje metod deformerar, och rekommenderar en. Punkter på randen kan bara extrapoleras och räknas för sig.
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
      <source>Takes a grid of squares through the model, and colours each by how far it is from still being a square (Andersson's RMS). An RMS × 10⁴ below 1 counts as undeformed. At 1, two 10 m walls can differ by 3.5 mm. For a height model it measures the tilt.
The worst triangles show where a control point is wrong, or more are needed.
The extent is by default that of the control points, and the cells 10 m, or larger so as to be at most 100,000. For millions of cells, use the raster.</source>
      <translation>För ett rutnät av kvadrater genom modellen och färgar varje ruta efter hur långt den är från att fortfarande vara en kvadrat (Anderssons RMS). RMS × 10⁴ under 1 räknas som odeformerat. Vid 1 kan två väggar på 10 m skilja sig med 3,5 mm. För en höjdtransformation avser värdet lutningen.
De sämsta trianglarna visar var en passpunkt är fel eller var fler behövs.
Utbredningen är som standard passpunkternas, och rutorna 10 m, eller större så att de blir högst 100 000. Använd rastret för miljontals rutor.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/deformation_grid.py" />
      <source>Extent</source>
      <translation>Utbredning</translation>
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
      <location filename="../plugin/algorithms/export_grid.py" />
      <source>Export a model as a grid (NTv2)</source>
      <translation>Exportera en modell som grid (NTv2)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_grid.py" />
      <source>Writes the model as a grid of shifts in latitude and longitude: NTv2 (.gsb), which ArcGIS, FME and instruments read, or PROJ's GeoTIFF (.tif). A height model becomes a vertical grid (.tif or .gtx). The source must have a CRS.
Subgrids are added until the grid follows the model to the tolerance, within the control points' hull and the margin. PROJ then reads the file, and the log gives the largest error found and the pipeline that applies it.</source>
      <translation>Skriver modellen som ett grid av förskjutningar i latitud och longitud: NTv2 (.gsb), som ArcGIS, FME och instrument läser, eller PROJ:s GeoTIFF (.tif). En höjdtransformation blir ett höjdgrid (.tif eller .gtx). Frånsystemet måste ha ett koordinatsystem.
Delgrid läggs till tills gridet följer modellen inom toleransen, innanför passpunkternas konvexa hölje och marginalen. Sedan läser PROJ filen, och loggen visar det största funna felet och den pipeline som använder filen.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_grid.py" />
      <source>Tolerance (mm)</source>
      <translation>Tolerans (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_grid.py" />
      <source>Margin around the control points (m)</source>
      <translation>Marginal runt passpunkterna (m)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_grid.py" />
      <source>Allow subgrids</source>
      <translation>Tillåt delgrid</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_grid.py" />
      <source>PROJ's GeoTIFF (*.tif);;GTX (*.gtx)</source>
      <translation>PROJ:s GeoTIFF (*.tif);;GTX (*.gtx)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_grid.py" />
      <source>NTv2 (*.gsb);;PROJ's GeoTIFF (*.tif);;GTX (*.gtx)</source>
      <translation>NTv2 (*.gsb);;PROJ:s GeoTIFF (*.tif);;GTX (*.gtx)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_grid.py" />
      <source>Grid of heights, for a model of both plane and height</source>
      <translation>Höjdgrid, för en modell i både plan och höjd</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_grid.py" />
      <source>Largest error found (mm)</source>
      <translation>Största funna fel (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_grid.py" />
      <source>Subgrids</source>
      <translation>Delgrid</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_grid.py" />
      <source>Nodes</source>
      <translation>Noder</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_grid.py" />
      <source>Give the file to write.</source>
      <translation>Ange filen som ska skrivas.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_grid.py" />
      <source>Only a model of both plane and height has a second grid.</source>
      <translation>Bara en modell i både plan och höjd har ett andra grid.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_grid.py" />
      <source>The grid holds only the change in plane. For heights, give '{title}'.</source>
      <translation>Gridet innehåller bara ändringen i plan. För höjderna, ange '{title}'.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_grid.py" />
      <source>PROJ cannot read a grid whose path holds a comma. Move it before use.</source>
      <translation>PROJ kan inte läsa ett grid vars sökväg innehåller ett kommatecken. Flytta det innan det används.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_grid.py" />
      <source>With east first, the operation is: {pipeline}</source>
      <translation>Med öst först är operationen: {pipeline}</translation>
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
      <source>These points' north and east are not adjusted, and only place them: {names}.</source>
      <translation>Norr och öst är inte utjämnade för dessa punkter, utan anger bara ungefärligt läge: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_survey.py" />
      <source>These points' north and east are not adjusted, and are left out: {names}. To write them as rough positions, tick 'Take coordinates from the geometry'.</source>
      <translation>Norr och öst är inte utjämnade för dessa punkter, och utelämnas: {names}. Kryssa i 'Hämta koordinater från geometrin' för att skriva dem som ungefärliga lägen.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/export_survey.py" />
      <source>These points' heights are not adjusted, and are left out: {names}.</source>
      <translation>Höjderna är inte utjämnade för dessa punkter, och utelämnas: {names}.</translation>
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
      <translation>&lt;p&gt;Beräknar och dokumenterar en stommätning enligt HMK Stommätning 2024. Lagren är desamma som i &lt;i&gt;Utjämna nät&lt;/i&gt; och &lt;i&gt;Utjämna GNSS-baslinjer&lt;/i&gt;.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Obearbetade avläsningar&lt;/b&gt; i cirkellägen, satser och dubbelavvägning kontrolleras, och deras medeltal utjämnas. En avläsning som motsäger sina upprepningar hittas och utesluts ensam.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Triangelnät, fristationsnät och GNSS-nät:&lt;/b&gt; en fri utjämning hittar fel i mätningarna. En inpassning på utgångspunkterna hittar rubbade punkter och en skalskillnad. Därefter följer en fast utjämning, med råd om huruvida den eller det inpassade fria nätet är det bästa resultatet.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Höjdnät och polygonnät&lt;/b&gt; är för svaga för detta. De testas med sina slutningsfel före och efter utjämningen. Bara säkra fel utesluts, och bara utgångspunkter som säkert är felaktiga nybestäms.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Felindikationer&lt;/b&gt;, &lt;b&gt;Rättelser&lt;/b&gt; och &lt;b&gt;Skatta även&lt;/b&gt; fungerar som i &lt;i&gt;Utjämna nät&lt;/i&gt;.&lt;/p&gt;&lt;p&gt;Att nybestämma utgångspunkter och skala om längder är beställarens beslut. Rapporten redovisar båda. Längder skalas aldrig om efter utgångspunkter vars skala är osäkrare än instrumentets, och inte heller när resultatet är det inpassade fria nätet.&lt;/p&gt;</translation>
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
      <translation>Nybestäm utgångspunkter som visar sig vara felaktiga</translation>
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
      <source>The file has {count} rows for the output '{title}', which is skipped.</source>
      <translation>Filen har {count} rader för resultatet '{title}', som hoppas över.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_to_job.py" />
      <source>Add files to a job</source>
      <translation>Lägg till filer i ett jobb</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_to_job.py" />
      <source>&lt;p&gt;A job is one GeoPackage with a survey's readings, known points, settings, decisions and results. This makes the job if it is missing, and adds files to it: all that &lt;i&gt;Import survey&lt;/i&gt; reads, and a geoid model as .tif or .gtx.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Known points&lt;/b&gt; are held fixed in what they have, plane or height, unless their file gives roles. Only those that the readings name are used.&lt;/p&gt;&lt;p&gt;A file that the job has already is not added again. Adding or removing a file drops the job's results; &lt;i&gt;Run a job&lt;/i&gt; computes them anew.&lt;/p&gt;</source>
      <translation>&lt;p&gt;Ett jobb är ett GeoPackage med en mätnings avläsningar, kända punkter, inställningar, beslut och resultat. Här skapas jobbet om det saknas, och filer läggs till: allt som &lt;i&gt;Importera mätdata&lt;/i&gt; läser, och en geoidmodell som .tif eller .gtx.&lt;/p&gt;&lt;p&gt;&lt;b&gt;Kända punkter&lt;/b&gt; hålls fasta i det de har, plan eller höjd, om inte filen anger roller. Bara de som förekommer i mätningarna används.&lt;/p&gt;&lt;p&gt;En fil som redan finns i jobbet läggs inte till igen. När en fil läggs till eller tas bort försvinner jobbets resultat; &lt;i&gt;Beräkna ett jobb&lt;/i&gt; räknar fram dem på nytt.&lt;/p&gt;</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_to_job.py" />
      <source>Field files</source>
      <translation>Fältfiler</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_to_job.py" />
      <source>File of known points</source>
      <translation>Fil med kända punkter</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_to_job.py" />
      <source>Job</source>
      <translation>Jobb</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_to_job.py" />
      <source>Layer of known points</source>
      <translation>Lager med kända punkter</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_to_job.py" />
      <source>Take a field file that has nothing but points as known points</source>
      <translation>Läs en fältfil som bara har punkter som kända punkter</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_to_job.py" />
      <source>Numbers of the job's files to remove</source>
      <translation>Nummer på de filer som ska tas bort ur jobbet</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_to_job.py" />
      <source>A job is a GeoPackage, so its name must end in .gpkg.</source>
      <translation>Ett jobb är ett GeoPackage, så namnet måste sluta på .gpkg.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_to_job.py" />
      <source>The job has no file with the number {text}.</source>
      <translation>Jobbet har ingen fil med nummer {text}.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/import_to_job.py" />
      <source>Give the files to add.</source>
      <translation>Ange filerna som ska läggas till.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>The relation is stated from the target to the source</source>
      <translation>Sambandet är angivet från tillsystemet till frånsystemet</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>Let seven parameters or a pipeline change the heights</source>
      <translation>Låt sju parametrar eller en pipeline ändra höjderna</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>Seven parameters use the full rotation matrix</source>
      <translation>Sju parametrar använder den fullständiga rotationsmatrisen</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>Ignore the grid's own CRSs</source>
      <translation>Bortse från gridets egna koordinatsystem</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>Model from a known relation</source>
      <translation>Modell från ett känt samband</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>Makes a model with no control points, from one relation that is known already. The file holds any grid, so it can be sent to others.
Helmert: X = x0 + a·x − b·y and Y = y0 + b·x + a·y, with x north. Write 'x0=… y0=… a=… b=…', or 'scale=12 ppm rotation=0.5 gon' (clockwise) instead of a and b.
Seven parameters: 'tx=… ty=… tz=… rx=… ry=… rz=… s=…', in m, seconds of arc and ppm.
A direct projection gives the source's coordinates from the target's latitude and longitude: '+proj=tmerc +lon_0=… +k=… +x_0=… +y_0=…', where x_0 is the false easting.
Height shifts are new less old, in metres.
A check point catches a wrong sign or axis order: write its north and east in the source and then in the target, with heights if they change.</source>
      <translation>Gör en modell utan passpunkter, av ett samband som redan är känt. Filen innehåller eventuella grid, så den kan skickas till andra.
Helmert: X = x0 + a·x − b·y och Y = y0 + b·x + a·y, med x mot norr. Skriv 'x0=… y0=… a=… b=…', eller 'scale=12 ppm rotation=0.5 gon' (medurs) i stället för a och b.
Sju parametrar: 'tx=… ty=… tz=… rx=… ry=… rz=… s=…', i m, bågsekunder och ppm.
En direktprojektion ger frånsystemets koordinater ur tillsystemets latitud och longitud: '+proj=tmerc +lon_0=… +k=… +x_0=… +y_0=…', där x_0 är tillägget i öst.
Höjdskift är ny minus gammal höjd, i meter.
En kontrollpunkt avslöjar fel tecken eller axelordning: skriv dess norr och öst i frånsystemet och sedan i tillsystemet, med höjder om de ändras.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>Source CRS</source>
      <translation>Frånsystem</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>Target CRS</source>
      <translation>Tillsystem</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>Grids (*.gsb *.tif *.tiff *.gtx);;All files (*)</source>
      <translation>Grid (*.gsb *.tif *.tiff *.gtx);;Alla filer (*)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>Grid file</source>
      <translation>Gridfil</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>A vertical grid's values are</source>
      <translation>Ett höjdgrids värden</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>As the file says</source>
      <translation>Enligt filen</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>Added to the heights</source>
      <translation>Läggs till höjderna</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>Subtracted, as for a geoid</source>
      <translation>Dras ifrån, som för en geoid</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>Convention of the seven parameters' rotations</source>
      <translation>Konvention för de sju parametrarnas rotationer</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>Not chosen</source>
      <translation>Inte vald</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>Coordinate frame</source>
      <translation>Koordinataxlarna vrids (coordinate frame)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>Position vector</source>
      <translation>Ortsvektorn vrids (position vector)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>The pipeline's axis order</source>
      <translation>Pipelinens axelordning</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>East first, as in QGIS</source>
      <translation>Öst först, som i QGIS</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>North first</source>
      <translation>Norr först</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>North first in, east first out</source>
      <translation>Norr först in, öst först ut</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>East first in, north first out</source>
      <translation>Öst först in, norr först ut</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>Height shift (m)</source>
      <translation>Höjdskift (m)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>Areas with height shifts</source>
      <translation>Områden med höjdskift</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>Field with the shifts (m)</source>
      <translation>Fält med skiften (m)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>Check point: north and east in the source, then in the target</source>
      <translation>Kontrollpunkt: norr och öst i frånsystemet, sedan i tillsystemet</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/model_from_relation.py" />
      <source>Miss at the check point (mm)</source>
      <translation>Avvikelse i kontrollpunkten (mm)</translation>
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
Ett objekt får ge efter, och markeras, om det innehåller två passpunkter som motsäger dess form, eller om det skulle avvika från den oskyddade modellen med mer än toleransen. Grannar som ligger så tätt att mellanrummet kunde bli ett överlapp flyttas tillsammans.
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
      <location filename="../plugin/algorithms/run_job.py" />
      <source>Run a job</source>
      <translation>Beräkna ett jobb</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/run_job.py" />
      <source>&lt;p&gt;Adjusts a job with its own settings and decisions, as the panel does, and writes the styled result layers into it. Unless the job says otherwise, a network with known points goes through the HMK sequence, and one without is adjusted free.&lt;/p&gt;&lt;p&gt;What you give here for the report goes before the job's own, and is not stored.&lt;/p&gt;</source>
      <translation>&lt;p&gt;Utjämnar ett jobb med dess egna inställningar och beslut, på samma sätt som panelen, och skriver de stilsatta resultatlagren i det. Om jobbet inte anger annat följer ett nät med kända punkter HMK:s beräkningsgång, och ett nät utan utjämnas fritt.&lt;/p&gt;&lt;p&gt;Det du anger här till rapporten går före jobbets egna uppgifter, och sparas inte.&lt;/p&gt;</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/run_job.py" />
      <source>Write the result layers into the job</source>
      <translation>Skriv resultatlagren i jobbet</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/run_job.py" />
      <source>Only check the readings, and leave the job as it is</source>
      <translation>Kontrollera bara avläsningarna, och lämna jobbet orört</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/run_job.py" />
      <source>u0 of a levelling network (mm/√km)</source>
      <translation>u0 för ett höjdnät (mm/√km)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/run_job.py" />
      <source>The job has no readings yet. Add a field file.</source>
      <translation>Jobbet har inga mätningar än. Lägg till en fältfil.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/run_job.py" />
      <source>The job's setting {name} cannot be '{value}'.</source>
      <translation>Jobbets inställning {name} kan inte vara '{value}'.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/run_job.py" />
      <source>The job was changed during the run, so this result is not stored in it.</source>
      <translation>Jobbet ändrades under körningen, så det här resultatet sparas inte i det.</translation>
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
      <location filename="../plugin/algorithms/transform_drawing.py" />
      <source>As the drawing states</source>
      <translation>Som ritningen anger</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_drawing.py" />
      <source>Metres</source>
      <translation>Meter</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_drawing.py" />
      <source>Millimetres</source>
      <translation>Millimeter</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_drawing.py" />
      <source>Transform a drawing</source>
      <translation>Transformera ritning</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_drawing.py" />
      <source>Takes a DXF drawing through a model, to a new DXF. Texts, blocks, arcs, hatches, dimensions, layers and colours stay what they are. Texts and symbols move and turn without being bent, and the layouts show what they showed.
What cannot be converted is named, and put on a frozen layer of its own.
It needs the Python package ezdxf. Save a DWG as DXF first.</source>
      <translation>För en DXF-ritning genom en modell, till en ny DXF. Texter, block, bågar, skrafferingar, mått, lager och färger förblir vad de är. Texter och symboler flyttas och vrids utan att böjas, och layouterna visar vad de visade.
Det som inte kan transformeras namnges, och läggs på ett eget fryst lager.
Python-paketet ezdxf krävs. Spara först en DWG som DXF.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_drawing.py" />
      <source>DXF files (*.dxf *.DXF);;All files (*)</source>
      <translation>DXF-filer (*.dxf *.DXF);;Alla filer (*)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_drawing.py" />
      <source>Drawing</source>
      <translation>Ritning</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_drawing.py" />
      <source>Unit of the drawing</source>
      <translation>Ritningens enhet</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_drawing.py" />
      <source>Z = 0 is a real height</source>
      <translation>Z = 0 är en verklig höjd</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_drawing.py" />
      <source>Transformed</source>
      <translation>Transformerat</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_drawing.py" />
      <source>DXF files (*.dxf)</source>
      <translation>DXF-filer (*.dxf)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_drawing.py" />
      <source>Entities not converted</source>
      <translation>Objekt som inte transformerats</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_drawing.py" />
      <source>Type</source>
      <translation>Typ</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_drawing.py" />
      <source>Handle</source>
      <translation>Referens (handle)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layer.py" />
      <source>Transform a layer</source>
      <translation>Transformera lager</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layer.py" />
      <source>Moves every vertex through a model from 'Fit a transformation', 'Fit heights' or 'Protect shapes', or through a PROJ tinshift file. Z, M, arcs, attributes and styles are kept, and vertices that coincided still do. Write to a GeoPackage, which also keeps domains, constraints and metadata.
Name the fields that hold heights, coordinates or angles, and they are converted too. Those that the style uses for labels and symbols need not be named.
A model bends long straight lines. Densify to keep a point that lies on a line on it.
Whatever cannot be kept or converted is named in the log and the report. A dry run gives that list, and writes no data.</source>
      <translation>Flyttar varje brytpunkt med en modell från 'Passa in transformation', 'Passa in höjder' eller 'Skydda former', eller med en tinshift-fil för PROJ. Z, M, bågar, attribut och stilar behålls, och brytpunkter som sammanföll gör det fortfarande. Skriv till ett GeoPackage, som också behåller domäner, villkor och metadata.
Ange de fält som innehåller höjder, koordinater eller vinklar, så transformeras de också. De som stilen använder för etiketter och symboler behöver inte anges.
En modell böjer långa räta linjer. Förtäta för att en punkt som ligger på en linje ska ligga kvar på den.
Det som inte kan behållas eller transformeras nämns i loggen och rapporten. En provkörning ger den listan och skriver inga data.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layer.py" />
      <source>'{name}' has domains, constraints, defaults or indexes, which may be lost in this output. A GeoPackage of its own keeps them.</source>
      <translation>'{name}' har domäner, villkor, standardvärden eller index, som kan gå förlorade i dessa utdata. Ett eget GeoPackage behåller dem.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layer.py" />
      <source>Transformed layers</source>
      <translation>Transformerade lager</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layer.py" />
      <source>'{name}' mixes geometry types, which this output cannot hold. Choose a GeoPackage.</source>
      <translation>'{name}' blandar geometrityper, vilket dessa utdata inte kan rymma. Välj ett GeoPackage.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layer.py" />
      <source>A {ending} file may lose arcs, Z, M, decimals, long texts or the whole geometry. A GeoPackage holds them all.</source>
      <translation>En {ending}-fil kan tappa bågar, Z, M, decimaler, långa texter eller hela geometrin. Ett GeoPackage rymmer allt.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>Transform layers to a GeoPackage</source>
      <translation>Transformera lager till GeoPackage</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_layers.py" />
      <source>Does what 'Transform a layer' does, to many layers, and writes them with their styles to one GeoPackage. A file or database that is given by its path is converted whole, with all its layers and tables. Layers of any size pass through in small batches.
The file appears when all of it is written, and then replaces any file of that name. A cancel or an error leaves everything as it was.</source>
      <translation>Gör detsamma som 'Transformera lager', med många lager, och skriver dem med sina stilar till ett GeoPackage. En fil eller databas som anges med sin sökväg transformeras i sin helhet, med alla lager och tabeller. Lagren kan vara hur stora som helst, eftersom de behandlas i små omgångar.
Filen skapas när allt är skrivet och ersätter då en eventuell fil med samma namn. Vid avbrott eller fel förblir allt som det var.</translation>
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
      <source>The output must be a file that ends in .gpkg.</source>
      <translation>Resultatet måste vara en fil som slutar på .gpkg.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_project.py" />
      <source>QGIS projects (*.qgz *.qgs)</source>
      <translation>QGIS-projekt (*.qgz *.qgs)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_project.py" />
      <source>Transformed project</source>
      <translation>Transformerat projekt</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_project.py" />
      <source>Dry run of transforming a project</source>
      <translation>Provkörning av att transformera ett projekt</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_project.py" />
      <source>Transform a project</source>
      <translation>Transformera projekt</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_project.py" />
      <source>Writes a new QGIS project, with its converted data in a folder beside it. Styles, forms, relations, joins, themes, bookmarks, annotations, layouts and labels that were moved by hand follow. The old project and its data are not changed.
Web layers, missing files and layers in other systems are passed through. The report accounts for every layer, and a dry run gives it before anything is written.</source>
      <translation>Skriver ett nytt QGIS-projekt, med transformerade data i en mapp bredvid. Stilar, formulär, relationer, sammanlänkningar, teman, bokmärken, anteckningar, layouter och etiketter som flyttats för hand följer med. Det gamla projektet och dess data ändras inte.
Webblager, saknade filer och lager i andra system följer med orörda. Rapporten redovisar varje lager, och en provkörning ger den innan något skrivs.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_project.py" />
      <source>Project, if not the open one</source>
      <translation>Projekt, om inte det öppna</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_project.py" />
      <source>Layers to leave as they are (a name or an id on each line)</source>
      <translation>Lager som ska lämnas som de är (ett namn eller id på varje rad)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_project.py" />
      <source>New project</source>
      <translation>Nytt projekt</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_project.py" />
      <source>Layers converted</source>
      <translation>Transformerade lager</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_project.py" />
      <source>Layers passed through</source>
      <translation>Orörda lager</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_project.py" />
      <source>{path} is the open project. Choose another file.</source>
      <translation>{path} är det öppna projektet. Välj en annan fil.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_project.py" />
      <source>Choose a project file, or open the project.</source>
      <translation>Välj en projektfil, eller öppna projektet.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_project.py" />
      <source>Layers converted: {converted}; passed through: {passed}. Warnings: {warnings}.</source>
      <translation>Transformerade lager: {converted}; orörda: {passed}. Varningar: {warnings}.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_project.py" />
      <source>The tables</source>
      <translation>Tabellerna</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_project.py" />
      <source>The new project must be a file that ends in .qgz or .qgs.</source>
      <translation>Det nya projektet måste vara en fil som slutar på .qgz eller .qgs.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_project.py" />
      <source>{new} would share its file of moved labels with {old}, since their names are the same up to the first dot. Choose another name, or .qgz.</source>
      <translation>{new} skulle dela sin fil med flyttade etiketter med {old}, eftersom namnen är lika fram till första punkten. Välj ett annat namn, eller .qgz.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_project.py" />
      <source>The folder {old} exists, and is left as it is. The new data is in {new}.</source>
      <translation>Mappen {old} finns redan, och lämnas som den är. Nya data ligger i {new}.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_project.py" />
      <source>Save or discard the edits in {names} first.</source>
      <translation>Spara eller ångra först redigeringarna i {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_raster.py" />
      <source>As suits the data</source>
      <translation>Efter innehållet</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_raster.py" />
      <source>Nearest neighbour</source>
      <translation>Närmaste granne</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_raster.py" />
      <source>Bilinear</source>
      <translation>Bilinjär</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_raster.py" />
      <source>Cubic</source>
      <translation>Kubisk</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_raster.py" />
      <source>Transform a raster</source>
      <translation>Transformera raster</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_raster.py" />
      <source>Takes an orthophoto, a scanned plan or an elevation model through a model, to a GeoTIFF with north up. Bands, data type, palette, no-data, masks and the style are kept, and the new corners are empty.
Palettes, classes and black-and-white scans take the nearest pixel; the rest is bilinear.
A height model changes an elevation model's values, and leaves its pixels in place.</source>
      <translation>För ett ortofoto, en skannad karta eller ett höjdraster genom en modell, till en GeoTIFF med norr uppåt. Band, datatyp, palett, nodata, masker och stil behålls, och de nya hörnen är tomma.
Paletter, klasser och svartvita skanningar tar närmaste pixel; resten är bilinjärt.
En höjdtransformation ändrar ett höjdrasters värden, och låter pixlarna ligga kvar.</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_raster.py" />
      <source>As it seems</source>
      <translation>Avgör utifrån värdena</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_raster.py" />
      <source>A picture</source>
      <translation>En bild</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_raster.py" />
      <source>Classes</source>
      <translation>Klasser</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_raster.py" />
      <source>Heights</source>
      <translation>Höjder</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_raster.py" />
      <source>The raster holds</source>
      <translation>Rastret innehåller</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_raster.py" />
      <source>Resampling</source>
      <translation>Omsampling</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_raster.py" />
      <source>Never compress with loss</source>
      <translation>Komprimera aldrig med förlust</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_raster.py" />
      <source>Height of the ground, for a 3D fit (m)</source>
      <translation>Markens höjd, för en 3D-inpassning (m)</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_raster.py" />
      <source>Largest error of position found</source>
      <translation>Största funna lägesfel</translation>
    </message>
    <message>
      <location filename="../plugin/algorithms/transform_raster.py" />
      <source>'{name}' is a service, not a file. Save it as a GeoTIFF.</source>
      <translation>'{name}' är en tjänst, inte en fil. Spara den som GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>{features} outside the control points' hull, by up to {farthest:.1f} m, where the model only extrapolates. Feature ids: {ids}.</source>
      <translation>{features} utanför passpunkternas konvexa hölje, med upp till {farthest:.1f} m, där modellen bara extrapolerar. Objekt-id: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>{number} feature</source>
      <translation>{number} objekt</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>{number} features</source>
      <translation>{number} objekt</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>Z is left as it was in {features}, where it is too large for a height in metres. Feature ids: {ids}.</source>
      <translation>Z är oförändrat i {features}, där det är för stort för en höjd i meter. Objekt-id: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>{features} made invalid; densifying usually prevents it. Feature ids: {ids}.</source>
      <translation>{features} blev ogiltiga; förtätning brukar förhindra det. Objekt-id: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>The field {field} is left as it was in {features}: the value is no number, no height in metres or no place near the model, or the feature has no position. Feature ids: {ids}.</source>
      <translation>Fältet {field} är oförändrat i {features}: värdet är inget tal, ingen höjd i meter eller ingen plats nära modellen, eller så saknar objektet läge. Objekt-id: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>'{name}': {features_in} in and {features_out} out, with {vertices} vertices and {added} added. Largest shift: {shift} m in the plane, {rise} m in height. Converted fields: {fields}.</source>
      <translation>'{name}': {features_in} in och {features_out} ut, med {vertices} brytpunkter och {added} tillagda. Största förflyttning: {shift} m i plan, {rise} m i höjd. Transformerade fält: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>{obstacle} It is copied unchanged.</source>
      <translation>{obstacle} Det kopieras oförändrat.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>'{name}': {note}</source>
      <translation>'{name}': {note}</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>Table</source>
      <translation>Tabell</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>Features in</source>
      <translation>Objekt in</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>Features out</source>
      <translation>Objekt ut</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>Largest shift (m)</source>
      <translation>Största förflyttning (m)</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>Largest change of height (m)</source>
      <translation>Största höjdändring (m)</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>Warnings</source>
      <translation>Varningar</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>Field</source>
      <translation>Fält</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>Holds</source>
      <translation>Innehåller</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>Converted</source>
      <translation>Transformerade</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>Not converted</source>
      <translation>Inte transformerade</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>Converted fields</source>
      <translation>Transformerade fält</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>Vertices</source>
      <translation>Brytpunkter</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>Added</source>
      <translation>Tillagda</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>With no height</source>
      <translation>Utan höjd</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>Outside the hull</source>
      <translation>Utanför konvexa höljet</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>Farthest (m)</source>
      <translation>Längst ut (m)</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>Made invalid</source>
      <translation>Blev ogiltiga</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>Invalid before</source>
      <translation>Ogiltiga förut</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>Geometry</source>
      <translation>Geometri</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>Invalid before in '{name}': {already_invalid}.</source>
      <translation>Ogiltiga redan förut i '{name}': {already_invalid}.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>Degrees</source>
      <translation>Grader</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>Gon</source>
      <translation>Gon</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>Radians</source>
      <translation>Radianer</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>Clockwise</source>
      <translation>Medurs</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>Anticlockwise</source>
      <translation>Moturs</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>East</source>
      <translation>Öst</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>North</source>
      <translation>Norr</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/account.py" />
      <source>Size</source>
      <translation>Storlek</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/converter.py" />
      <source>No layer has these fields, or pairs of fields, so they are not converted: {names}. Check their spelling.</source>
      <translation>Inget lager har dessa fält eller fältpar, så de transformeras inte: {names}. Kontrollera stavningen.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/converter.py" />
      <source>This model does not change what these fields hold: {names}.</source>
      <translation>Den här modellen ändrar inte det som dessa fält innehåller: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/converter.py" />
      <source>Model file</source>
      <translation>Modellfil</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/converter.py" />
      <source>Direction</source>
      <translation>Riktning</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/converter.py" />
      <source>inverse</source>
      <translation>invers</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/converter.py" />
      <source>forward</source>
      <translation>framåt</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/converter.py" />
      <source>Densified</source>
      <translation>Förtätat</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/converter.py" />
      <source>to {densified:g} mm</source>
      <translation>till {densified:g} mm</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/converter.py" />
      <source>no</source>
      <translation>nej</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/converter.py" />
      <source>This is a dry run: no data has been written.</source>
      <translation>Detta är en provkörning: inga data har skrivits.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/converter.py" />
      <source>Cannot convert '{name}': {problem}</source>
      <translation>Kan inte transformera '{name}': {problem}</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/converter.py" />
      <source>Cannot write '{title}': {problem}</source>
      <translation>Kan inte skriva '{title}': {problem}</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/drawn.py" />
      <source>Areas</source>
      <translation>Ytor</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/drawn.py" />
      <source>As drawn</source>
      <translation>Som ritat</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/dxf_contents.py" />
      <source>GDAL cannot read these entities, so they are left out: {names}. Use 'Transform a drawing'.</source>
      <translation>GDAL kan inte läsa dessa objekt, så de utelämnas: {names}. Använd 'Transformera ritning'.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/fields.py" />
      <source>'{title}': cannot read '{text}'. Write it as {form}.</source>
      <translation>'{title}': kan inte tolka '{text}'. Skriv det som {form}.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/fields.py" />
      <source>The field '{name}' is named twice.</source>
      <translation>Fältet '{name}' är angivet två gånger.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/inputs.py" />
      <source>Only the features that pass its filter are taken: {text}</source>
      <translation>Bara de objekt som passerar dess filter tas med: {text}</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/inputs.py" />
      <source>Only the geometries of the type {kind} are taken.</source>
      <translation>Bara geometrier av typen {kind} tas med.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/inputs.py" />
      <source>Rows of its table with another type of geometry or another CRS are left out: {count}.</source>
      <translation>Rader i tabellen med annan geometrityp eller annat koordinatsystem utelämnas: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/inputs.py" />
      <source>Its unsaved edits are included.</source>
      <translation>Dess osparade ändringar tas med.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/inputs.py" />
      <source>Its virtual and joined fields become ordinary ones: {names}.</source>
      <translation>Dess virtuella och sammanlänkade fält blir vanliga fält: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/inputs.py" />
      <source>Only the selected features are taken.</source>
      <translation>Bara de valda objekten tas med.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/live_layers.py" />
      <source>Its feature ids repeat, so the features are numbered anew.</source>
      <translation>Samma objekt-id förekommer flera gånger, så objekten numreras om.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/live_layers.py" />
      <source>Its texts and colours are lost. Save its edits, and they are kept.</source>
      <translation>Dess texter och färger går förlorade. Spara ändringarna, så behålls de.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/live_layers.py" />
      <source>It is read through QGIS, so the table gets no domains, constraints or defaults, and times may lose their zone. Fields with constraints: {names}.</source>
      <translation>Det läses genom QGIS, så tabellen får inga domäner, villkor eller standardvärden, och tider kan tappa sin tidszon. Fält med villkor: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/look_alikes.py" />
      <source>angles</source>
      <translation>vinklar</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/look_alikes.py" />
      <source>geometries</source>
      <translation>geometrier</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/look_alikes.py" />
      <source>Fields that seem to hold {what} are not converted, and still in the old system: {names}.</source>
      <translation>Fält som ser ut att innehålla {what} är inte transformerade, och är kvar i det gamla systemet: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/look_alikes.py" />
      <source>{east} is taken as east and {north} as north, but they seem to be the other way round.</source>
      <translation>{east} tolkas som öst och {north} som norr, men det ser ut att vara tvärtom.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/mover.py" />
      <source>The tolerance for densifying must be at least 0.01 mm.</source>
      <translation>Toleransen för förtätning måste vara minst 0.01 mm.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/mover.py" />
      <source>Densifying needs a result in metres, and this is in degrees.</source>
      <translation>Förtätning kräver ett resultat i meter, och det här är i grader.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/parameters.py" />
      <source>Inverse: from the target to the source</source>
      <translation>Invers: från tillsystemet till frånsystemet</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/parameters.py" />
      <source>Densify, so that lines keep their course within (mm)</source>
      <translation>Förtäta, så att linjer behåller sin sträckning inom (mm)</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/parameters.py" />
      <source>Fields with heights (as: cover, invert)</source>
      <translation>Fält med höjder (t.ex. lock, vg)</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/parameters.py" />
      <source>Fields with coordinates, east first (as: label_x:label_y)</source>
      <translation>Fält med koordinater, öst först (t.ex. text_x:text_y)</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/parameters.py" />
      <source>Fields with angles (as: angle, bearing:gon)</source>
      <translation>Fält med vinklar (t.ex. vinkel, riktning:gon)</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/parameters.py" />
      <source>Unit of those angles</source>
      <translation>Vinklarnas enhet</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/parameters.py" />
      <source>Sense of those angles</source>
      <translation>Vinklarnas riktning</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/parameters.py" />
      <source>Value that means no height, besides −999</source>
      <translation>Värde som betyder att höjd saknas, utöver −999</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/parameters.py" />
      <source>Convert what is recorded as converted</source>
      <translation>Transformera det som är noterat som transformerat</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/parameters.py" />
      <source>Dry run: report, and write no data</source>
      <translation>Provkörning: rapportera, men skriv inga data</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/parameters.py" />
      <source>Features outside the hull</source>
      <translation>Objekt utanför konvexa höljet</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/parameters.py" />
      <source>Features made invalid</source>
      <translation>Objekt som blev ogiltiga</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/passage.py" />
      <source>'{name}': {text}</source>
      <translation>'{name}': {text}</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/passage.py" />
      <source>It reaches up to {farthest:.1f} m outside the control points' hull, where the model only extrapolates.</source>
      <translation>Innehållet når upp till {farthest:.1f} m utanför passpunkternas konvexa hölje, där modellen bara extrapolerar.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/passage.py" />
      <source>{name}: {value}</source>
      <translation>{name}: {value}</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/passage.py" />
      <source>Inverse</source>
      <translation>Invers</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/passage.py" />
      <source>Forward</source>
      <translation>Framåt</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/plan.py" />
      <source>With no position, these fields cannot be converted: {names}.</source>
      <translation>Utan läge kan dessa fält inte transformeras: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/plan.py" />
      <source>Its first geometry is a collection, so QGIS draws it only if it is added with one type of geometry at a time.</source>
      <translation>Dess första geometri är en samling, så QGIS ritar det bara om det läggs till med en geometrityp i taget.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/plan.py" />
      <source>'{name}' has no geometry, and no fields with coordinates.</source>
      <translation>'{name}' har ingen geometri och inga fält med koordinater.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/plan.py" />
      <source>'{name}' has no Z values, so a height model cannot change it.</source>
      <translation>'{name}' saknar Z-värden, så en höjdtransformation kan inte ändra det.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/plan.py" />
      <source>The style '{style}' reads {name} in another unit or sense.</source>
      <translation>Stilen '{style}' läser {name} i en annan enhet eller riktning.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/plan.py" />
      <source>The style '{style}' takes positions or angles from fields that are not stored, and so not converted: {names}.</source>
      <translation>Stilen '{style}' hämtar lägen eller vinklar från fält som inte är lagrade, och därför inte transformeras: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/plan.py" />
      <source>Its own style may not draw all of it; the style '{name}' does.</source>
      <translation>Dess egen stil ritar kanske inte allt; det gör stilen '{name}'.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/record.py" />
      <source>'{name}' is converted already, by this model ({file}, {date}).</source>
      <translation>'{name}' är redan transformerat, med den här modellen ({file}, {date}).</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/record.py" />
      <source>'{name}' is converted already: its heights were changed by {rise:+.3f} m ({file}, {date}), and this model would do the same again.</source>
      <translation>'{name}' är redan transformerat: höjderna ändrades med {rise:+.3f} m ({file}, {date}), och den här modellen skulle göra detsamma igen.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/record.py" />
      <source>Its heights have been changed before, by {rise:+.3f} m ({file}, {date}).</source>
      <translation>Dess höjder har ändrats tidigare, med {rise:+.3f} m ({file}, {date}).</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/rows.py" />
      <source>'{name}', feature {id}: the geometry is damaged.</source>
      <translation>'{name}', objekt {id}: geometrin är skadad.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/rows.py" />
      <source>'{name}'{culprit}: {error}</source>
      <translation>'{name}'{culprit}: {error}</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/rows.py" />
      <source>, feature {id}</source>
      <translation>, objekt {id}</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/schema.py" />
      <source>These fields of whole numbers now hold decimals, and have no domain: {names}.</source>
      <translation>Dessa heltalsfält innehåller nu decimaltal, och har ingen domän: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/schema.py" />
      <source>These fields are converted, but their domains are not. Check the values that they allow: {names}.</source>
      <translation>Dessa fält transformeras, men inte deras domäner. Kontrollera vilka värden de tillåter: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/schema.py" />
      <source>These triggers, indexes, formulas, constraints or extensions are not kept: {names}.</source>
      <translation>Dessa triggrar, index, formler, villkor eller tillägg behålls inte: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/sources.py" />
      <source>{path} has no layers or tables.</source>
      <translation>{path} har inga lager eller tabeller.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/sources.py" />
      <source>{path} also holds rasters or projects, which are neither converted nor copied: {names}.</source>
      <translation>{path} innehåller också raster eller projekt, som varken transformeras eller kopieras: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/sources.py" />
      <source>'{name}' is only the first layer of {path}, which also holds {names}.</source>
      <translation>'{name}' är bara det första lagret i {path}, som också innehåller {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/sources.py" />
      <source>This output holds one layer, so these of {path} are left out: {names}. Use 'Transform layers to a GeoPackage'.</source>
      <translation>Dessa utdata rymmer ett lager, så följande i {path} utelämnas: {names}. Använd 'Transformera lager till GeoPackage'.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/sources.py" />
      <source>{path} has no layer '{name}'.</source>
      <translation>{path} har inget lager '{name}'.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/sources.py" />
      <source>{path} also holds these, which are damaged or cannot be read with the rest, and are left out: {names}.</source>
      <translation>{path} innehåller också följande, som är skadat eller inte kan läsas tillsammans med resten och därför utelämnas: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/sources.py" />
      <source>It is the file's only table, '{table}'.</source>
      <translation>Det är filens enda tabell, '{table}'.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/sources.py" />
      <source>It is the geometry column {column} of '{name}', as a table of its own with the same ids and fields.</source>
      <translation>Det är geometrikolumnen {column} i '{name}', som en egen tabell med samma id och fält.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/sources.py" />
      <source>It is a view, and becomes an ordinary table.</source>
      <translation>Det är en vy, och blir en vanlig tabell.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/sources.py" />
      <source>These relationships are not kept, although their fields are: {names}.</source>
      <translation>Dessa relationer behålls inte, men väl deras fält: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/staging.py" />
      <source>The blocks that it begins with get new ids, so that QGIS can draw it.</source>
      <translation>De block som det börjar med får nya id, så att QGIS kan rita det.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/staging.py" />
      <source>Its code page is not declared, or wrongly. The text is read as {name}.</source>
      <translation>Dess teckenkodning är inte angiven, eller fel angiven. Texten läses som {name}.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/staging.py" />
      <source>A GeoPackage has no type for lists or times of day, so these become text: {names}.</source>
      <translation>Ett GeoPackage har ingen typ för listor eller klockslag, så dessa blir text: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/staging.py" />
      <source>It is a drawing. Its texts, colours and line widths are put in fields and drawn; its line types, patterns and symbols are not drawn, and arcs and blocks become plain lines.</source>
      <translation>Det är en ritning. Dess texter, färger och linjebredder läggs i fält och ritas; dess linjetyper, mönster och symboler ritas inte, och bågar och block blir vanliga linjer.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/staging.py" />
      <source>the .mid file has {rows} rows, but the .mif file ends after {count} of them.</source>
      <translation>.mid-filen har {rows} rader, men .mif-filen tar slut efter {count} av dem.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/staging.py" />
      <source>Some required values are missing, so no field is required.</source>
      <translation>Några obligatoriska värden saknas, så inget fält är obligatoriskt.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/staging.py" />
      <source>GDAL warns: {text}</source>
      <translation>GDAL varnar: {text}</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/style_fields.py" />
      <source>The style takes a position or an angle from {expression}, which cannot be converted. Name its fields, or change it by hand.</source>
      <translation>Stilen hämtar ett läge eller en vinkel från {expression}, som inte kan transformeras. Ange dess fält, eller ändra det för hand.</translation>
    </message>
    <message>
      <location filename="../plugin/conversion/style_fields.py" />
      <source>Its filter or style chooses features by values that are now converted, and is not changed. Check it: {texts}</source>
      <translation>Dess filter eller stil väljer objekt efter värden som nu är omräknade, och har inte ändrats. Kontrollera: {texts}</translation>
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
      <source>No recommendation: the methods that predict best cannot be used.</source>
      <translation>Ingen rekommendation: de metoder som skattar bäst kan inte användas.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>Recommended: {chosen}.</source>
      <translation>Rekommenderad metod: {chosen}.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>{name}, with {rms} mm, is ruled out, since it folds at {names}.</source>
      <translation>{name}, med {rms} mm, utesluts, eftersom metoden ger överlapp vid {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>Pointwise affine has {rms:.1f} mm, but tears the map and has no inverse.</source>
      <translation>Punktvis affin har {rms:.1f} mm, men river isär kartan och saknar invers.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>Check the points that are predicted worst, and compare again.</source>
      <translation>Kontrollera de punkter som skattas sämst, och jämför igen.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>Its error, {chosen_rms:.1f} mm RMS, is not clearly worse than {best_rms:.1f} mm ({best}), and it deforms no more: mean RMS × 10⁴ {chosen_mean_deformation:.3f} against {best_mean_deformation:.3f}.</source>
      <translation>Dess fel, {chosen_rms:.1f} mm RMS, är inte tydligt större än {best_rms:.1f} mm ({best}), och den deformerar inte mer: medel-RMS × 10⁴ {chosen_mean_deformation:.3f} mot {best_mean_deformation:.3f}.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>Of the methods that can be used, it has the smallest error, {rms:.1f} mm RMS.</source>
      <translation>Av de metoder som kan användas har den minst fel, {rms:.1f} mm RMS.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>It has the smallest error, {rms:.1f} mm RMS.</source>
      <translation>Den har minst fel, {rms:.1f} mm RMS.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>It has clearly the smallest error, {rms:.1f} mm RMS.</source>
      <translation>Den har klart minst fel, {rms:.1f} mm RMS.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>Those that come close deform no less: {others}.</source>
      <translation>De som kommer nära deformerar inte mindre: {others}.</translation>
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
      <translation>RMS på randen</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>Hull largest</source>
      <translation>Största på randen</translation>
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
      <translation>RMS × 10⁴ för lutningen hos 10-metersrutor innanför konvexa höljet</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>RMS × 10⁴ of the deformation of 10 m squares within the hull</source>
      <translation>RMS × 10⁴ för deformationen av 10-metersrutor innanför konvexa höljet</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/comparison.py" />
      <source>{method}, to {control_points}</source>
      <translation>{method}, på {control_points}</translation>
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
      <location filename="../plugin/deformation/fit_analysis.py" />
      <source>Cross-validated error, and the residual models compared</source>
      <translation>Korsvaliderat fel och jämförelse av restfelsmodeller</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/fit_analysis.py" />
      <source>They were not asked for in this report.</source>
      <translation>De begärdes inte till denna rapport.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/fit_analysis.py" />
      <source>Deformation and cross-validation</source>
      <translation>Deformation och korsvalidering</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/fit_analysis.py" />
      <source>They cannot be computed: {problem}</source>
      <translation>De kan inte beräknas: {problem}</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/fit_analysis.py" />
      <source>Mean RMS × 10⁴</source>
      <translation>Genomsnittligt RMS × 10⁴</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/fit_analysis.py" />
      <source>Largest RMS × 10⁴</source>
      <translation>Största RMS × 10⁴</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/fit_analysis.py" />
      <source>Deformed, at 1 or more</source>
      <translation>Deformerade, 1 eller mer</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/fit_analysis.py" />
      <source>It is measured on {count} squares of 10 m, {cell:.0f} m apart within the hull. The largest value is also sought in the middle of each triangle.</source>
      <translation>Den mäts på {count} kvadrater om 10 m, med {cell:.0f} m mellanrum inom konvexa höljet. Det största värdet söks också mitt i varje triangel.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/fit_analysis.py" />
      <source>Control point</source>
      <comment>fit</comment>
      <translation>Passpunkt</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/fit_analysis.py" />
      <source>Deformation as RMS × 10⁴, north up.</source>
      <translation>Deformation som RMS × 10⁴, med norr uppåt.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/fit_analysis.py" />
      <source>To save time, only the {most} most central of the {count} control points are used for it. '{title}' tries them all.</source>
      <translation>För att spara tid används bara de {most} mest centrala av de {count} passpunkterna till detta. '{title}' prövar alla.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/fit_analysis.py" />
      <source>It is computed with the plain triangles, not the edited or trimmed ones.</source>
      <translation>Det beräknas med det ursprungliga triangelnätet, inte det redigerade eller beskurna.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/fit_analysis.py" />
      <source>Between the control points, the model's cross-validated error is {rms:.1f} mm RMS, and at most {largest:.1f} mm.</source>
      <translation>Mellan passpunkterna är modellens korsvaliderade fel {rms:.1f} mm RMS, och som mest {largest:.1f} mm.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/frames.py" />
      <source>The model's source</source>
      <translation>Modellens frånsystem</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/frames.py" />
      <source>The grid is cut down to a rectangle that the model covers all over.</source>
      <translation>Rutnätet har beskurits till en rektangel som modellen täcker helt.</translation>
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
      <source>The extent lies nowhere near the model, whose control points are at north {south:.0f} to {north:.0f}, east {west:.0f} to {east:.0f}. Is it in the system chosen under '{title}'?</source>
      <translation>Utbredningen ligger långt från modellen, vars passpunkter ligger vid norr {south:.0f} till {north:.0f}, öst {west:.0f} till {east:.0f}. Är den angiven i det system som är valt under '{title}'?</translation>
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
      <source>{share:.1%} of the cells</source>
      <translation>{share:.1%} av rutorna</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/grid.py" />
      <source>Two 10 m lengths can come to differ by up to 3.5 mm for each unit of RMS × 10⁴. Even scaling is not counted.</source>
      <translation>Två längder på 10 m kan komma att skilja sig med upp till 3,5 mm för varje enhet av RMS × 10⁴. Jämn skalning räknas inte.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/grid.py" />
      <source>For a height model, 10 m can tilt by up to 1.4 mm for each unit of RMS × 10⁴.</source>
      <translation>För en höjdtransformation kan 10 m luta upp till 1,4 mm för varje enhet av RMS × 10⁴.</translation>
    </message>
    <message>
      <location filename="../plugin/deformation/grid.py" />
      <source>Rank</source>
      <translation>Rang</translation>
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
      <location filename="../plugin/drawing/conversion.py" />
      <source>Drawings need the Python package ezdxf, 1.4 or later, which this QGIS lacks. On Windows, type 'python -m pip install ezdxf' in the OSGeo4W Shell. On Linux and macOS, run pip from the Python that QGIS uses. Then restart QGIS.</source>
      <translation>Ritningar kräver Python-paketet ezdxf, 1.4 eller senare, som saknas i detta QGIS. I Windows skriver du 'python -m pip install ezdxf' i OSGeo4W Shell. I Linux och macOS kör du pip från den Python som QGIS använder. Starta sedan om QGIS.</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/conversion.py" />
      <source>The new drawing must have a name that ends in .dxf.</source>
      <translation>Den nya ritningens namn måste sluta på .dxf.</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/conversion.py" />
      <source>A drawing cannot be in degrees, as one side of this model is.</source>
      <translation>En ritning kan inte vara i grader, som modellens ena sida är.</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/conversion.py" />
      <source>It shows other files, which are neither changed nor copied: {files}.</source>
      <translation>Den visar andra filer, som varken ändras eller kopieras: {files}.</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/conversion.py" />
      <source>Its geographic location named the old system, and is removed.</source>
      <translation>Dess geografiska läge angav det gamla systemet, och tas bort.</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/dxf_file.py" />
      <source>'{name}' is a DWG, which Stomnat cannot read. Save it as DXF in your CAD program or with the free ODA File Converter, and convert that.</source>
      <translation>'{name}' är en DWG, som Stomnat inte kan läsa. Spara den som DXF i ditt CAD-program eller med kostnadsfria ODA File Converter, och transformera den filen.</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/dxf_file.py" />
      <source>it does not begin as a DXF file does</source>
      <translation>den börjar inte som en DXF-fil gör</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/dxf_file.py" />
      <source>it ends too early, as after an interrupted copy</source>
      <translation>den slutar för tidigt, som efter en avbruten kopiering</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/dxf_file.py" />
      <source>'{name}' is damaged, or no DXF file: {cause}. Try RECOVER in a CAD program, and save it anew.</source>
      <translation>'{name}' är skadad, eller ingen DXF-fil: {cause}. Pröva RECOVER i ett CAD-program och spara den på nytt.</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/dxf_file.py" />
      <source>These records are left out: {lost}.</source>
      <translation>Dessa poster utelämnas: {lost}.</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/dxf_file.py" />
      <source>These group codes are left out: {codes}.</source>
      <translation>Dessa gruppkoder utelämnas: {codes}.</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/dxf_file.py" />
      <source>It is written as DXF {new}: ezdxf cannot write all that it holds as {old}.</source>
      <translation>Den skrivs som DXF {new}: ezdxf kan inte skriva allt den innehåller som {old}.</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/dxf_file.py" />
      <source>ezdxf skipped or repaired this: {remarks}</source>
      <translation>ezdxf hoppade över eller lagade detta: {remarks}</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/moving.py" />
      <source>'{name}' has no heights other than 0, so a height model cannot change it.</source>
      <translation>'{name}' har inga andra höjder än 0, så en höjdtransformation kan inte ändra den.</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/moving.py" />
      <source>Points at the height 0 are taken to have no height, and stay at 0.</source>
      <translation>Punkter på höjden 0 anses sakna höjd, och ligger kvar på 0.</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/moving.py" />
      <source>Heights that are written in texts or attributes are not changed.</source>
      <translation>Höjder som står i texter eller attribut ändras inte.</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/moving.py" />
      <source>'{name}' has entities outside what the model covers, the first at north {north:.3f}, east {east:.3f}: {entities}. Remove them in a CAD program.</source>
      <translation>'{name}' har objekt utanför det som modellen täcker, det första vid norr {north:.3f}, öst {east:.3f}: {entities}. Ta bort dem i ett CAD-program.</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/moving.py" />
      <source>'{name}' has nothing in model space that can be converted.</source>
      <translation>'{name}' har inget i modellrymden som kan transformeras.</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/moving.py" />
      <source>'{name}', {entity}: a coordinate is no number.</source>
      <translation>'{name}', {entity}: en koordinat är inget tal.</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/moving.py" />
      <source>The model mirrors the map, which its texts cannot follow.</source>
      <translation>Modellen spegelvänder kartan, vilket dess texter inte kan följa.</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/moving.py" />
      <source>Unit</source>
      <translation>Enhet</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/moving.py" />
      <source>These cannot be converted: {kinds}. They keep their old coordinates, on the frozen layer {layer}. Explode them in a CAD program, and convert again. They are: {entities}.</source>
      <translation>Dessa kan inte transformeras: {kinds}. De behåller sina gamla koordinater, på det frysta lagret {layer}. Explodera dem i ett CAD-program och transformera igen. De är: {entities}.</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/moving.py" />
      <source>Some entities must stay round, level or whole, and so depart from the model by up to {most:.3f} m: {entities}.</source>
      <translation>Vissa objekt måste förbli runda, vågräta eller hela, och avviker därför från modellen med upp till {most:.3f} m: {entities}.</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/moving.py" />
      <source>Blocks that hold a part of the map are replaced by converted copies, and their old definitions remain: {blocks}.</source>
      <translation>Block som innehåller en del av kartan ersätts av transformerade kopior, och deras gamla definitioner finns kvar: {blocks}.</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/moving.py" />
      <source>External references at the origin are left there, and show old coordinates until they are converted too: {files}.</source>
      <translation>Externa referenser i origo lämnas där, och visar gamla koordinater tills de också har transformerats: {files}.</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/moving.py" />
      <source>Ordinate dimensions still show their old figures: {entities}.</source>
      <translation>Koordinatmått visar fortfarande sina gamla tal: {entities}.</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/moving.py" />
      <source>Texts and symbols are scaled by {scale:.4g}, as the map is.</source>
      <translation>Texter och symboler skalas med {scale:.4g}, liksom kartan.</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/units.py" />
      <source>It states a unit of {stated:g} m, but its coordinates are taken as metres, since they then lie at the model.</source>
      <translation>Den anger enheten {stated:g} m, men koordinaterna tolkas som meter, eftersom de då ligger vid modellen.</translation>
    </message>
    <message>
      <location filename="../plugin/drawing/units.py" />
      <source>'{name}' states another unit than metres ($INSUNITS is {code}), but may as well be in metres. Choose its unit under 'Unit of the drawing'.</source>
      <translation>'{name}' anger en annan enhet än meter ($INSUNITS är {code}), men kan lika gärna vara i meter. Välj enhet under 'Ritningens enhet'.</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/dates.py" />
      <source>{title}: '{text}' is no date. Write it as 2025-05-31.</source>
      <translation>{title}: '{text}' är inget mätdatum. Skriv det som 2025-05-31.</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/dates.py" />
      <source>The epochs are swapped: the first is from {first}, and the second from {second}. Swap them, or give the dates if the readings' own are wrong.</source>
      <translation>Epokerna är omkastade: den första är från {first} och den andra från {second}. Byt plats på dem, eller ange mätdatum om avläsningarnas egna är fel.</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/dates.py" />
      <source>The epochs overlap in time: {first} and {second}.</source>
      <translation>Epokerna överlappar i tid: {first} och {second}.</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/figure.py" />
      <source>Confidence ellipse</source>
      <translation>Konfidensellips</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/figure.py" />
      <source>Limit in height</source>
      <translation>Gräns i höjd</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/figure.py" />
      <source>Displacements and ellipses are drawn {factor}.</source>
      <translation>Förskjutningar och ellipser är ritade {factor}.</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/figure.py" />
      <source>Changes of height are drawn {factor}, with up as north.</source>
      <translation>Höjdändringar är ritade {factor}, med uppåt som norr.</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/figure.py" />
      <source>These are too long to be drawn in full: {names}.</source>
      <translation>Dessa är för långa för att ritas ut helt: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/figure.py" />
      <source>Only the ids that find room are shown.</source>
      <translation>Bara de punktnamn som får plats visas.</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/figure.py" />
      <source>Only the moved points have their displacements drawn.</source>
      <translation>Förskjutningar är bara ritade för de punkter som har rört sig.</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/figure.py" />
      <source>Points that have no coordinates are only sketched.</source>
      <translation>Punkter utan koordinater är bara skissade.</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/input.py" />
      <source>Choose either two jobs, or observations or baselines for each of the two epochs.</source>
      <translation>Välj antingen två jobb, eller mätningar eller baslinjer för var och en av de två epokerna.</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/input.py" />
      <source>A job has its own, so these are not used: {names}.</source>
      <translation>Ett jobb har sina egna, så dessa används inte: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/input.py" />
      <source>The epochs have different CRSs: the first {first}, and the second {second}. Give both the same.</source>
      <translation>Epokerna har olika koordinatsystem: den första {first} och den andra {second}. Ge dem samma.</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/input.py" />
      <source>Both epochs have the very same readings.</source>
      <translation>Båda epokerna har exakt samma avläsningar.</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/layers.py" />
      <source>By status</source>
      <translation>Efter status</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/layers.py" />
      <source>Exaggerated</source>
      <translation>Förstorade</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/report.py" />
      <source>Length</source>
      <translation>Längd</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/report.py" />
      <source>Bearing of a</source>
      <translation>Bäring för a</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/report.py" />
      <source>Detectable</source>
      <translation>Upptäckbar</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/report.py" />
      <source>Limit</source>
      <translation>Gräns</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/report.py" />
      <source>Each epoch is adjusted and checked by itself. The largest group of reference points that has kept its shape is then made common to both, in plane and in height apart. A point of the group is tested against the rest of it. If all points move alike, no measurement between them can show it.</source>
      <translation>Varje epok utjämnas och kontrolleras för sig. Den största grupp av referenspunkter som har behållit sin form görs sedan gemensam för båda, i plan och i höjd var för sig. En punkt i gruppen testas mot resten av den. Om alla punkter rör sig lika kan ingen mätning mellan dem visa det.</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/report.py" />
      <source>Each epoch is adjusted and checked by itself, with the known points held. These are taken to be stable and are not tested: if one has moved, the displacements are wrong.</source>
      <translation>Varje epok utjämnas och kontrolleras för sig, med de kända punkterna fasta. Dessa antas vara stabila och testas inte: om någon av dem har rört sig är förskjutningarna fel.</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/report.py" />
      <source>Conclusion</source>
      <translation>Slutsats</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/report.py" />
      <source>Verdicts</source>
      <translation>Bedömningar</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/report.py" />
      <source>Points in one epoch only</source>
      <translation>Punkter som bara finns i en epok</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/report.py" />
      <source>Method and settings</source>
      <translation>Metod och inställningar</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/report.py" />
      <source>Displacements in plane</source>
      <translation>Förskjutningar i plan</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/report.py" />
      <source>Displacements in height</source>
      <translation>Förskjutningar i höjd</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/report.py" />
      <source>Second epoch less first, in mm. A point has moved if t is above {limit:.1f}. A movement of the detectable size is found four times in five.</source>
      <translation>Andra epoken minus första, i mm. En punkt har rört sig om t är över {limit:.1f}. En rörelse av upptäckbar storlek hittas fyra gånger av fem.</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/report.py" />
      <source>That holds along a, the major semi-axis of the confidence ellipse, whose bearing is in gon. The point is weakest in that direction.</source>
      <translation>Det gäller längs a, konfidensellipsens halva storaxel, vars bäring anges i gon. I den riktningen är punkten svagast.</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/report.py" />
      <source>left out</source>
      <translation>utelämnad</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/report.py" />
      <source>in the datum</source>
      <translation>i referensgruppen</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/report.py" />
      <source>Reference</source>
      <comment>point</comment>
      <translation>Referens</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/report.py" />
      <source>Note</source>
      <translation>Anmärkning</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/report.py" />
      <source>5 % that any stable point is called moved; the ellipses therefore cover {share:.6g} %</source>
      <translation>5 % att någon stabil punkt sägs ha rört sig; ellipserna täcker därför {share:.6g} %</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/report.py" />
      <source>Common points</source>
      <translation>Gemensamma punkter</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/report.py" />
      <source>Risk</source>
      <translation>Risk</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/report.py" />
      <source>Uncertainties, since a u0 is too large</source>
      <translation>Osäkerheter, eftersom ett u0 är för stort</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/report.py" />
      <source>Not a reference point: {name}</source>
      <translation>Inte referenspunkt: {name}</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/report.py" />
      <source>Chosen as a reference point: {name}</source>
      <translation>Vald som referenspunkt: {name}</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/report.py" />
      <source>No reason was given.</source>
      <translation>Ingen orsak angavs.</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/styles.py" />
      <source>Moved</source>
      <translation>Har rört sig</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/styles.py" />
      <source>Stable</source>
      <translation>Stabil</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/styles.py" />
      <source>Unchecked</source>
      <translation>Okontrollerad</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/styles.py" />
      <source>Reference point in the datum</source>
      <translation>Punkt i referensgruppen</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/styles.py" />
      <source>Moved in height, up is north</source>
      <translation>Har rört sig i höjd, uppåt är norr</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/styles.py" />
      <source>Stable in height</source>
      <translation>Stabil i höjd</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/styles.py" />
      <source>Unchecked in height</source>
      <translation>Okontrollerad i höjd</translation>
    </message>
    <message>
      <location filename="../plugin/epochs/styles.py" />
      <source>Ellipse of a moved point</source>
      <translation>Ellips för en punkt som har rört sig</translation>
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
      <location filename="../plugin/framework/delivery.py" />
      <source>For the report: assignment</source>
      <translation>Till rapporten: uppdrag</translation>
    </message>
    <message>
      <location filename="../plugin/framework/delivery.py" />
      <source>For the report: client</source>
      <translation>Till rapporten: beställare</translation>
    </message>
    <message>
      <location filename="../plugin/framework/delivery.py" />
      <source>For the report: contractor</source>
      <translation>Till rapporten: utförare</translation>
    </message>
    <message>
      <location filename="../plugin/framework/delivery.py" />
      <source>For the report: who is responsible, and signs it</source>
      <translation>Till rapporten: ansvarig, som skriver under</translation>
    </message>
    <message>
      <location filename="../plugin/framework/delivery.py" />
      <source>For the report: instruments (make, type, number, calibration)</source>
      <translation>Till rapporten: mätutrustning (fabrikat, typ, nummer, kalibrering)</translation>
    </message>
    <message>
      <location filename="../plugin/framework/delivery.py" />
      <source>For the report: height system</source>
      <translation>Till rapporten: höjdsystem</translation>
    </message>
    <message>
      <location filename="../plugin/framework/delivery.py" />
      <source>For the report: name of the geoid model</source>
      <translation>Till rapporten: geoidmodellens namn</translation>
    </message>
    <message>
      <location filename="../plugin/framework/delivery.py" />
      <source>For the report: where the given coordinates come from</source>
      <translation>Till rapporten: varifrån de givna koordinaterna kommer</translation>
    </message>
    <message>
      <location filename="../plugin/framework/delivery.py" />
      <source>For the report: input files (a line each: name, SHA-256 and date, with tabs between)</source>
      <translation>Till rapporten: indatafiler (en per rad: namn, SHA-256 och datum, med tabb emellan)</translation>
    </message>
    <message>
      <location filename="../plugin/framework/delivery.py" />
      <source>For the report: remarks</source>
      <translation>Till rapporten: anmärkningar</translation>
    </message>
    <message>
      <location filename="../plugin/framework/delivery.py" />
      <source>Assignment</source>
      <translation>Uppdrag</translation>
    </message>
    <message>
      <location filename="../plugin/framework/delivery.py" />
      <source>Client</source>
      <translation>Beställare</translation>
    </message>
    <message>
      <location filename="../plugin/framework/delivery.py" />
      <source>Contractor</source>
      <translation>Utförare</translation>
    </message>
    <message>
      <location filename="../plugin/framework/delivery.py" />
      <source>Responsible</source>
      <translation>Ansvarig</translation>
    </message>
    <message>
      <location filename="../plugin/framework/delivery.py" />
      <source>Place and date</source>
      <translation>Ort och datum</translation>
    </message>
    <message>
      <location filename="../plugin/framework/delivery.py" />
      <source>Signature</source>
      <translation>Underskrift</translation>
    </message>
    <message>
      <location filename="../plugin/framework/delivery.py" />
      <source>Input</source>
      <translation>Indata</translation>
    </message>
    <message>
      <location filename="../plugin/framework/delivery.py" />
      <source>Remarks</source>
      <translation>Anmärkningar</translation>
    </message>
    <message>
      <location filename="../plugin/framework/delivery.py" />
      <source>When added</source>
      <translation>Tillagd</translation>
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
      <source>(in words above)</source>
      <translation>(i klartext ovan)</translation>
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
      <location filename="../plugin/help/common.py" />
      <source>Swedish files have x as north, and GIS as east. By default the reading that puts the points in the area of the CRS is taken. Choose yourself for a local system.</source>
      <translation>Svenska filer har x som norr, och GIS har x som öst. Som standard väljs den tolkning som lägger punkterna inom koordinatsystemets område. Välj själv för ett lokalt system.</translation>
    </message>
    <message>
      <location filename="../plugin/help/common.py" />
      <source>The conclusion, the tests and the result in one file that needs nothing else. A name that ends in .pdf gives PDF/A, and any other HTML.</source>
      <translation>Slutsatsen, testerna och resultatet i en fristående fil. Ett namn som slutar på .pdf ger PDF/A, annars blir det HTML.</translation>
    </message>
    <message>
      <location filename="../plugin/help/common.py" />
      <source>The same report on A4, in the archive format that HMK asks for in a delivery. It is made only if you name a file.</source>
      <translation>Samma rapport i A4, i det arkivformat som HMK anger för leveranser. Den skapas bara om du anger en fil.</translation>
    </message>
    <message>
      <location filename="../plugin/help/common.py" />
      <source>By default that of QGIS. A Swedish report has decimal commas. The log and the layers always follow QGIS.</source>
      <translation>Som standard samma som i QGIS. En svensk rapport har decimalkomma. Loggen och lagren följer alltid QGIS.</translation>
    </message>
    <message>
      <location filename="../plugin/help/common.py" />
      <source>Text for the title page; it changes no computation. What applies and is not known becomes a line to fill in by hand.</source>
      <translation>Text till titelsidan; den påverkar inte beräkningen. Det som är aktuellt men okänt blir en rad att fylla i för hand.</translation>
    </message>
    <message>
      <location filename="../plugin/help/common.py" />
      <source>The register or the earlier survey that the control points are taken from. If empty, the points' field 'origin' is used where there is one.</source>
      <translation>Det register eller den tidigare mätning som de kända punkterna är hämtade från. Lämnas det tomt används punkternas fält 'origin', om det finns.</translation>
    </message>
    <message>
      <location filename="../plugin/help/common.py" />
      <source>Names the raw files with their checksums (SHA-256), so that they can be traced. If empty, the input is listed with its files.</source>
      <translation>Anger rådatafilerna med kontrollsummor (SHA-256), så att de kan spåras. Lämnas det tomt listas indata med sina filer.</translation>
    </message>
    <message>
      <location filename="../plugin/help/common.py" />
      <source>Free text, such as agreements with the client or a list of what is delivered.</source>
      <translation>Fri text, till exempel överenskommelser med beställaren eller en förteckning över det som levereras.</translation>
    </message>
    <message>
      <location filename="../plugin/help/conversion.py" />
      <source>Data in the model's source system. A layer is converted as you see it, with its filter and style. The input is not changed.</source>
      <translation>Data i modellens frånsystem. Ett lager transformeras så som du ser det, med filter och stil. Indata ändras inte.</translation>
    </message>
    <message>
      <location filename="../plugin/help/conversion.py" />
      <source>Choose a GeoPackage. Most other formats lose arcs, decimals or long texts.</source>
      <translation>Välj ett GeoPackage. De flesta andra format tappar bågar, decimaler eller långa texter.</translation>
    </message>
    <message>
      <location filename="../plugin/help/conversion.py" />
      <source>Gets all the layers with their styles. It replaces a file of that name, once it is complete.</source>
      <translation>Får alla lager med sina stilar. Det ersätter en fil med samma namn, när det är färdigskrivet.</translation>
    </message>
    <message>
      <location filename="../plugin/help/conversion.py" />
      <source>Adds the converted layers to the open project. Leave it off for a large database.</source>
      <translation>Lägger till de transformerade lagren i det öppna projektet. Låt det vara av för en stor databas.</translation>
    </message>
    <message>
      <location filename="../plugin/help/conversion.py" />
      <source>Takes data back from the new system to the old with the same model. Pointwise affine has no inverse.</source>
      <translation>För tillbaka data från det nya systemet till det gamla med samma modell. Punktvis affin saknar invers.</translation>
    </message>
    <message>
      <location filename="../plugin/help/conversion.py" />
      <source>A model bends long straight lines, so a point on one can end up beside it. This adds vertices to prevent that. If empty, none are added.</source>
      <translation>En modell böjer långa räta linjer, så en punkt på en linje kan hamna vid sidan av den. Det här lägger till brytpunkter som förhindrar det. Lämnas det tomt läggs inga till.</translation>
    </message>
    <message>
      <location filename="../plugin/help/conversion.py" />
      <source>Fields in metres that are to change as Z does, with commas between. A dry run lists those that look like heights.</source>
      <translation>Fält i meter som ska ändras på samma sätt som Z, med komma emellan. En provkörning listar dem som ser ut som höjder.</translation>
    </message>
    <message>
      <location filename="../plugin/help/conversion.py" />
      <source>Pairs of fields that are to move as vertices do, with commas between the pairs. Those that a style uses are converted unasked.</source>
      <translation>Fältpar som ska flyttas på samma sätt som brytpunkter, med komma mellan paren. De som en stil använder transformeras automatiskt.</translation>
    </message>
    <message>
      <location filename="../plugin/help/conversion.py" />
      <source>Fields that are to turn with the map, with commas between. Each can have its own unit and sense, as in 'turn:rad:ccw'.</source>
      <translation>Fält som ska vridas med kartan, med komma emellan. Vart och ett kan ha egen enhet och riktning, som i 'turn:rad:ccw'.</translation>
    </message>
    <message>
      <location filename="../plugin/help/conversion.py" />
      <source>For the fields of angles that state none of their own. The default is degrees clockwise, as QGIS turns labels and markers.</source>
      <translation>För de vinkelfält som inte anger något eget. Standard är grader medurs, så som QGIS vrider etiketter och symboler.</translation>
    </message>
    <message>
      <location filename="../plugin/help/conversion.py" />
      <source>Such as 0. It then stays as it is, in Z and in fields, and does not become a false height.</source>
      <translation>Till exempel 0. Värdet lämnas då orört, i Z och i fält, och blir inte en falsk höjd.</translation>
    </message>
    <message>
      <location filename="../plugin/help/conversion.py" />
      <source>Converted data records its model, and a second pass is refused since it would move it twice. Tick this only if you mean to.</source>
      <translation>Transformerade data märks med sin modell, och en andra omgång avvisas eftersom den skulle flytta dem två gånger. Kryssa i bara om det är avsikten.</translation>
    </message>
    <message>
      <location filename="../plugin/help/conversion.py" />
      <source>Begin with this. Its warnings show what would be refused, and which fields seem to hold heights, coordinates or angles.</source>
      <translation>Börja med detta. Varningarna visar vad som skulle avvisas, och vilka fält som verkar innehålla höjder, koordinater eller vinklar.</translation>
    </message>
    <message>
      <location filename="../plugin/help/conversion.py" />
      <source>A .qgz or .qgs file. Neither it nor its data is changed.</source>
      <translation>En .qgz- eller .qgs-fil. Varken den eller dess data ändras.</translation>
    </message>
    <message>
      <location filename="../plugin/help/conversion.py" />
      <source>For layers that are right as they are, such as a background map. The new project reads them from their old place.</source>
      <translation>För lager som är rätt som de är, till exempel en bakgrundskarta. Det nya projektet läser dem från deras gamla plats.</translation>
    </message>
    <message>
      <location filename="../plugin/help/conversion.py" />
      <source>Its converted data goes into a folder beside it. Keep the two together.</source>
      <translation>Transformerade data läggs i en mapp bredvid projektet. Håll ihop de två.</translation>
    </message>
    <message>
      <location filename="../plugin/help/conversion.py" />
      <source>An orthophoto, a scanned plan or an elevation model, with a georeference in the model's source system.</source>
      <translation>Ett ortofoto, en skannad karta eller ett höjdraster, med georeferens i modellens frånsystem.</translation>
    </message>
    <message>
      <location filename="../plugin/help/conversion.py" />
      <source>Decides the resampling, and whether a height model changes the values. Choose it if the log's guess is wrong, as it can be for whole numbers.</source>
      <translation>Avgör omsamplingen, och om en höjdtransformation ändrar värdena. Välj själv om gissningen i loggen är fel, vilket den kan vara för heltal.</translation>
    </message>
    <message>
      <location filename="../plugin/help/conversion.py" />
      <source>By default nearest neighbour for classes, which keeps their values, and bilinear for pictures and heights. Cubic is a little sharper.</source>
      <translation>Som standard närmaste granne för klasser, vilket bevarar värdena, och bilinjär för bilder och höjder. Kubisk är något skarpare.</translation>
    </message>
    <message>
      <location filename="../plugin/help/conversion.py" />
      <source>By default a JPEG, WebP or ECW picture is compressed with JPEG again. This avoids that loss, but gives a much larger file.</source>
      <translation>Som standard komprimeras en JPEG-, WebP- eller ECW-bild med JPEG på nytt. Det här undviker den förlusten, men ger en mycket större fil.</translation>
    </message>
    <message>
      <location filename="../plugin/help/conversion.py" />
      <source>Seven parameters move a point by its height too. If empty, an elevation model's median is used, and else 0.</source>
      <translation>Med sju parametrar beror förflyttningen också på höjden. Lämnas det tomt används medianen av rastrets höjder, annars 0.</translation>
    </message>
    <message>
      <location filename="../plugin/help/conversion.py" />
      <source>A GeoTIFF with north up. Without it, the run only checks and reports.</source>
      <translation>En GeoTIFF med norr uppåt. Utan den blir körningen bara en kontroll med rapport.</translation>
    </message>
    <message>
      <location filename="../plugin/help/conversion.py" />
      <source>A DXF file in the model's source system. A DWG must first be saved as DXF.</source>
      <translation>En DXF-fil i modellens frånsystem. En DWG måste först sparas som DXF.</translation>
    </message>
    <message>
      <location filename="../plugin/help/conversion.py" />
      <source>Many a map in metres states the inches or millimetres of its template. Choose only if you are asked to. The drawing keeps its unit.</source>
      <translation>Många kartor i meter anger mallens tum eller millimeter. Välj bara om du ombeds att göra det. Ritningen behåller sin enhet.</translation>
    </message>
    <message>
      <location filename="../plugin/help/conversion.py" />
      <source>By default Z = 0 means no height, and a height model leaves it. Tick this if the drawing really has things at height 0.</source>
      <translation>Som standard betyder Z = 0 att höjd saknas, och en höjdtransformation lämnar det orört. Kryssa i om ritningen verkligen har objekt på höjden 0.</translation>
    </message>
    <message>
      <location filename="../plugin/help/conversion.py" />
      <source>A DXF with the same layers, blocks and texts. Without it, the run only checks and reports.</source>
      <translation>En DXF med samma lager, block och texter. Utan den blir körningen bara en kontroll med rapport.</translation>
    </message>
    <message>
      <location filename="../plugin/help/epochs.py" />
      <source>The later measurement, with the same fields as the first. A point must have the same id in both.</source>
      <translation>Den senare mätningen, med samma fält som den första. En punkt måste ha samma id i båda.</translation>
    </message>
    <message>
      <location filename="../plugin/help/epochs.py" />
      <source>Only if the later measurement has another list of points. By default the first one's serves for both.</source>
      <translation>Bara om den senare mätningen har en annan punktlista. Som standard gäller den förstas för båda.</translation>
    </message>
    <message>
      <location filename="../plugin/help/epochs.py" />
      <source>Give two jobs instead of layers, the earlier first. Each has its own settings and decisions, and is not changed.</source>
      <translation>Ange två jobb i stället för lager, det tidigare först. Vart och ett har egna inställningar och beslut, och ändras inte.</translation>
    </message>
    <message>
      <location filename="../plugin/help/epochs.py" />
      <source>The points that may be taken as stable. The largest group of them that has kept its shape is used. By default the known points, if there are at least three.</source>
      <translation>De punkter som får antas vara stabila. Den största gruppen av dem som har behållit sin form används. Som standard de kända punkterna, om de är minst tre.</translation>
    </message>
    <message>
      <location filename="../plugin/help/epochs.py" />
      <source>Hold them only if you are sure of them. If a held point has moved, other points will seem to have moved instead.</source>
      <translation>Håll dem fasta bara om du är säker på dem. Om en fast punkt har rört sig ser andra punkter ut att ha rört sig i stället.</translation>
    </message>
    <message>
      <location filename="../plugin/help/epochs.py" />
      <source>Points that you expect to be stable, such as bolts in bedrock. They join the candidates, and are still tested.</source>
      <translation>Punkter som du väntar dig är stabila, till exempel dubbar i berg. De läggs till kandidaterna, och testas ändå.</translation>
    </message>
    <message>
      <location filename="../plugin/help/epochs.py" />
      <source>Points that may move together, such as those on the structure that is watched. They are compared, but never taken as stable.</source>
      <translation>Punkter som kan röra sig tillsammans, till exempel de på byggnadsverket som övervakas. De jämförs, men antas aldrig vara stabila.</translation>
    </message>
    <message>
      <location filename="../plugin/help/epochs.py" />
      <source>Written as for the first epoch, a line each, but with the ids of the second epoch's observations.</source>
      <translation>Skrivs som för den första epoken, en per rad, men med id för den andra epokens mätningar.</translation>
    </message>
    <message>
      <location filename="../plugin/help/epochs.py" />
      <source>Such as 2026-05-31. Give it where the readings have no times of their own.</source>
      <translation>Till exempel 2026-05-31. Ange det när avläsningarna saknar egna tider.</translation>
    </message>
    <message>
      <location filename="../plugin/help/epochs.py" />
      <source>Choose it if another total station was used the second time. It then goes before the uncertainties given instead of the class.</source>
      <translation>Välj den om en annan totalstation användes andra gången. Den går då före de osäkerheter som angetts i stället för klassen.</translation>
    </message>
    <message>
      <location filename="../plugin/help/epochs.py" />
      <source>Raw readings are always meaned, since repeats share their errors. A table where every row has its own u is taken to hold means already, unless you tick this.</source>
      <translation>Obearbetade avläsningar medeltalsbildas alltid, eftersom upprepningar har gemensamma fel. En tabell där varje rad har ett eget u antas redan innehålla medeltal, om du inte kryssar i här.</translation>
    </message>
    <message>
      <location filename="../plugin/help/epochs.py" />
      <source>w is a residual divided by its own standard uncertainty. The default here is 3.5, since at 3 chance takes observations from many a sound pair of epochs.</source>
      <translation>w är förbättringen dividerad med sin egen standardosäkerhet. Standard här är 3,5, eftersom slumpen vid 3 utesluter mätningar ur många felfria epokpar.</translation>
    </message>
    <message>
      <location filename="../plugin/help/epochs.py" />
      <source>Each common point's movement in mm, second less first, whether it is significant, and the smallest one that could be detected.</source>
      <translation>Varje gemensam punkts rörelse i mm, andra minus första, om den är signifikant, och den minsta rörelse som kunde upptäckas.</translation>
    </message>
    <message>
      <location filename="../plugin/help/epochs.py" />
      <source>Drawn enlarged by the same factor. A point has moved if its vector leaves its ellipse.</source>
      <translation>Ritas förstorade med samma faktor. En punkt har rört sig om dess vektor når utanför dess ellips.</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>the point's name</source>
      <translation>punktens namn</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>the northing in m</source>
      <translation>den nordliga koordinaten i m</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>the easting in m</source>
      <translation>den östliga koordinaten i m</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>the height in m</source>
      <translation>höjden i m</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>a geocentric coordinate in m, or a plane one whose axis is still to be decided</source>
      <translation>en geocentrisk koordinat i m, eller en plan koordinat vars axel återstår att avgöra</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>'new', 'fixed', 'weighted' or 'datum'</source>
      <translation>'new' (ny), 'fixed' (fast), 'weighted' (viktad) eller 'datum' (datumpunkt)</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>the role in height, where it differs from that in plane</source>
      <translation>rollen i höjd, när den är en annan än i plan</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>the standard uncertainty of a weighted point's coordinate, in mm</source>
      <translation>standardosäkerheten för en viktad punkts koordinat, i mm</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>a code or a text that is written with the point</source>
      <translation>en kod eller text som skrivs med punkten</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>the kind of observation, such as 'direction' or 'slope_distance'</source>
      <translation>mättypen, till exempel 'direction' eller 'slope_distance'</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>the name of the station, or of the first point</source>
      <translation>namnet på stationen, eller på den första punkten</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>the name of the target, or of the second point</source>
      <translation>namnet på objektet, eller på den andra punkten</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>the name of an angle's backsight</source>
      <translation>namnet på en vinkels bakåtobjekt</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>the measured value, by default in m or gon</source>
      <translation>mätvärdet, som standard i m eller gon</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>the standard uncertainty, by default in mm or mgon</source>
      <translation>standardosäkerheten, som standard i mm eller mgon</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>a name for the row, by which it is excluded or corrected</source>
      <translation>ett namn på raden, som används när den utesluts eller rättas</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>what tells apart a station's sets, each with its own orientation</source>
      <translation>det som skiljer en stations satser åt, var och en med egen orientering</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>the number of full sets behind an angle</source>
      <translation>antalet helsatser bakom en vinkel</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>the instrument's height above the mark, in m</source>
      <translation>instrumentets höjd över markeringen, i m</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>the target's height above the mark, in m</source>
      <translation>signalens höjd över markeringen, i m</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>the levelled length in km, which gives the weight</source>
      <translation>den avvägda längden i km, som ger vikten</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>1 for a row to use, and 0 for one to leave out</source>
      <translation>1 för en rad som ska användas, och 0 för en som ska utelämnas</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>a comment, such as why the row is left out</source>
      <translation>en kommentar, till exempel varför raden är utelämnad</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>what tells instruments apart, so that each gets its own constants</source>
      <translation>det som skiljer instrumenten åt, så att vart och ett får egna konstanter</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>a geocentric component of the baseline, in m</source>
      <translation>en geocentrisk komponent av baslinjen, i m</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>an element of the baseline's covariance matrix, in mm²</source>
      <translation>ett element i baslinjens kovariansmatris, i mm²</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>a name shared by what is measured at the same time</source>
      <translation>ett gemensamt namn för det som mäts samtidigt</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>the 'obs_id' of one of the two observations</source>
      <translation>'obs_id' för en av de två mätningarna</translation>
    </message>
    <message>
      <location filename="../plugin/help/fields.py" />
      <source>the covariance, in products of mm and mgon</source>
      <translation>kovariansen, i produkter av mm och mgon</translation>
    </message>
    <message>
      <location filename="../plugin/help/files.py" />
      <source>A file from an instrument, a coordinate file or a table. Its content decides the format, not its ending.</source>
      <translation>En fil från ett instrument, en koordinatfil eller en tabell. Innehållet avgör formatet, inte filändelsen.</translation>
    </message>
    <message>
      <location filename="../plugin/help/files.py" />
      <source>Goes before a system that the file names, and settles whether x is north. No coordinate is converted. Leave it empty for a local system.</source>
      <translation>Går före ett system som filen anger, och avgör om x är norr. Inga koordinater transformeras. Lämna tomt för ett lokalt system.</translation>
    </message>
    <message>
      <location filename="../plugin/help/files.py" />
      <source>Only for a table whose columns are not recognised. Write - for a column to pass over.</source>
      <translation>Bara för en tabell vars kolumner inte känns igen. Skriv - för en kolumn som ska hoppas över.</translation>
    </message>
    <message>
      <location filename="../plugin/help/files.py" />
      <source>The name on the sheet's tab, in an xlsx or ods file. By default every sheet with a known header is read.</source>
      <translation>Namnet på bladets flik, i en xlsx- eller ods-fil. Som standard läses alla blad med känd rubrikrad.</translation>
    </message>
    <message>
      <location filename="../plugin/help/files.py" />
      <source>For Leica GSI files that mark a set-up with a code block. Give them if the log says that such blocks were passed over or misread.</source>
      <translation>För Leica GSI-filer som markerar en uppställning med ett kodblock. Ange dem om loggen visar att sådana block hoppades över eller tolkades fel.</translation>
    </message>
    <message>
      <location filename="../plugin/help/files.py" />
      <source>The file's points with their coordinates and codes. Give the known ones a role before you adjust.</source>
      <translation>Filens punkter med koordinater och koder. Ge de kända punkterna en roll före utjämningen.</translation>
    </message>
    <message>
      <location filename="../plugin/help/files.py" />
      <source>A row for each reading, in m and gon, with its line in the file. No means are formed.</source>
      <translation>En rad för varje avläsning, i m och gon, med dess radnummer i filen. Inga medeltal bildas.</translation>
    </message>
    <message>
      <location filename="../plugin/help/files.py" />
      <source>Filled only from files that state correlations between observations, such as gama-local XML.</source>
      <translation>Fylls bara från filer som anger korrelationer mellan mätningar, till exempel gama-local-XML.</translation>
    </message>
    <message>
      <location filename="../plugin/help/files.py" />
      <source>The file's GNSS vectors, geocentric and in m, with covariances in mm².</source>
      <translation>Filens GNSS-vektorer, geocentriska och i m, med kovarianser i mm².</translation>
    </message>
    <message>
      <location filename="../plugin/help/files.py" />
      <source>The lines of an SBG Geo file, with their codes and attributes.</source>
      <translation>Linjerna i en SBG Geo-fil, med koder och attribut.</translation>
    </message>
    <message>
      <location filename="../plugin/help/files.py" />
      <source>Each staff reading, and the instrument's own coordinates. They are for the record: no adjustment reads them.</source>
      <translation>Varje stångavläsning, och instrumentets egna koordinater. De är till för dokumentation: ingen utjämning läser dem.</translation>
    </message>
    <message>
      <location filename="../plugin/help/files.py" />
      <source>All that 'Import survey' reads, and a geoid model as .tif or .gtx. A file that the job has already is not added again.</source>
      <translation>Allt som 'Importera mätdata' läser, och en geoidmodell som .tif eller .gtx. En fil som redan finns i jobbet läggs inte till igen.</translation>
    </message>
    <message>
      <location filename="../plugin/help/files.py" />
      <source>It can be a whole register: only the points that the readings name are used. Each is fixed in what it has, plane or height, unless roles are given.</source>
      <translation>Det kan vara ett helt register: bara de punkter som förekommer i mätningarna används. Var och en hålls fast i det den har, plan eller höjd, om inga roller anges.</translation>
    </message>
    <message>
      <location filename="../plugin/help/files.py" />
      <source>For a job that has none yet. A job has one CRS, and never converts coordinates.</source>
      <translation>För ett jobb som ännu saknar det. Ett jobb har ett enda koordinatsystem och transformerar aldrig koordinater.</translation>
    </message>
    <message>
      <location filename="../plugin/help/files.py" />
      <source>A GeoPackage, which is made if it is missing. An existing job is added to, not replaced.</source>
      <translation>Ett GeoPackage, som skapas om det saknas. Ett befintligt jobb fylls på och ersätts inte.</translation>
    </message>
    <message>
      <location filename="../plugin/help/files.py" />
      <source>By default, points among the field files are held only if their roles say so.</source>
      <translation>Som standard hålls punkter bland fältfilerna fasta bara om deras roller anger det.</translation>
    </message>
    <message>
      <location filename="../plugin/help/files.py" />
      <source>Such as '2, 3', from the job's table 'files'. The decisions about those files go too.</source>
      <translation>Till exempel '2, 3', ur jobbets tabell 'files'. Besluten om de filerna tas också bort.</translation>
    </message>
    <message>
      <location filename="../plugin/help/files.py" />
      <source>Points; lines or polygons for a .geo file; a network's points or observations for gama-local. Of an adjustment, only adjusted and fixed coordinates are written.</source>
      <translation>Punkter; linjer eller polygoner för en .geo-fil; ett näts punkter eller mätningar för gama-local. Från en utjämning skrivs bara utjämnade och fasta koordinater.</translation>
    </message>
    <message>
      <location filename="../plugin/help/files.py" />
      <source>Only for a network that goes to GNU Gama (.gkf or .xml). Give the tables that are not the layer to export.</source>
      <translation>Bara för ett nät som ska till GNU Gama (.gkf eller .xml). Ange de tabeller som inte är lagret att exportera.</translation>
    </message>
    <message>
      <location filename="../plugin/help/files.py" />
      <source>Tick it for a layer that was moved, and whose fields still hold the old coordinates.</source>
      <translation>Kryssa i för ett lager som har flyttats, och vars fält fortfarande har de gamla koordinaterna.</translation>
    </message>
    <message>
      <location filename="../plugin/help/files.py" />
      <source>For a spreadsheet with Swedish settings. It affects only .csv files.</source>
      <translation>För kalkylprogram med svenska inställningar. Det påverkar bara .csv-filer.</translation>
    </message>
    <message>
      <location filename="../plugin/help/files.py" />
      <source>The ending chooses the format: .geo, .k, .pxy, .csv, .gkf or .xml. The log names what the format cannot hold.</source>
      <translation>Filändelsen avgör formatet: .geo, .k, .pxy, .csv, .gkf eller .xml. Loggen anger vad formatet inte rymmer.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>The control points in the old system, with 'id' and coordinates. One table can hold both systems, with 'target_north' and 'target_east' or 'target_h'.</source>
      <translation>Passpunkterna i det gamla systemet, med 'id' och koordinater. En tabell kan innehålla båda systemen, med 'target_north' och 'target_east' eller 'target_h'.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>The same points in the new system, in metres, matched by id. Leave it empty if the source's table holds both systems.</source>
      <translation>Samma punkter i det nya systemet, i meter, ihopparade på id. Lämna tomt om frånsystemets tabell innehåller båda systemen.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>The old system, such as RT 90. Leave it empty for a local system that has no CRS.</source>
      <translation>Det gamla systemet, till exempel RT 90. Lämna tomt för ett lokalt system utan koordinatsystem.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>The new system, such as a SWEREF 99 zone. What is converted with the model gets this CRS.</source>
      <translation>Det nya systemet, till exempel en SWEREF 99-zon. Det som transformeras med modellen får det här koordinatsystemet.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>Helmert, the default, shifts, turns and scales, and keeps shapes. Unitary keeps the scale too. Affine and polynomials fit closer, but deform, and are unsafe outside the points.</source>
      <translation>Helmert, som är standard, flyttar, vrider och skalar, och bevarar formen. Unitär bevarar också skalan. Affin och polynom passar bättre men deformerar, och är osäkra utanför punkterna.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>A shift, the default, adds the same to all heights. Choose the tilted plane if the differences grow across the area, as with land uplift.</source>
      <translation>Ett höjdskift, som är standard, ändrar alla höjder lika mycket. Välj lutande plan om skillnaderna växer över området, som vid landhöjning.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>Only for the polynomial fits. The default is 2. A high degree follows the points closely, but swings between and outside them.</source>
      <translation>Gäller bara polynomen. Standard är 2. En hög grad följer punkterna väl, men svänger mellan och utanför dem.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>Tick it when the source has a real CRS, such as RT 90. The residuals then hold only the old network's own distortion.</source>
      <translation>Kryssa i när frånsystemet har ett riktigt koordinatsystem, till exempel RT 90. Restfelen visar då bara det gamla nätets egna deformationer.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>Spreads what the fit leaves, so that the control points land exactly. Triangles are the default; natural neighbour is smoother. 'Compare residual models' recommends one.</source>
      <translation>Fördelar restfelen så att passpunkterna hamnar exakt rätt. Trianglar är standard; natural neighbour är jämnare. 'Jämför restfelsmodeller' rekommenderar en.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>The search for wrong control points. By default they are only flagged. HMK's table 7.b limits how many may be excluded: 1 of 5 points, 2 of 13, 5 of 30, and 8 of 52.</source>
      <translation>Sökningen efter felaktiga passpunkter. Som standard flaggas de bara. HMK:s tabell 7.b begränsar hur många som får uteslutas: 1 av 5 punkter, 2 av 13, 5 av 30 och 8 av 52.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>For example '101: the marker has been moved'. The point stays out of the fit and the model, and the reason goes into the report.</source>
      <translation>Till exempel '101: markeringen har rubbats'. Punkten hålls utanför inpassningen och modellen, och orsaken kommer med i rapporten.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>The risk that a test raises a false alarm. HMK uses 5, which is the default. A lower value flags fewer points.</source>
      <translation>Risken att ett test ger falskt alarm. HMK använder 5, vilket är standard. Ett lägre värde flaggar färre punkter.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>Only for that residual model, which widens its search from here. If empty, it is the median side of the triangles.</source>
      <translation>Gäller bara den restfelsmodellen, som vidgar sökningen härifrån. Lämnas det tomt används medianen av triangelsidorna.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>The triangle layer of an earlier fit, edited to follow a river or the border between two old networks. Each corner must be snapped to a control point.</source>
      <translation>Triangellagret från en tidigare inpassning, redigerat så att det följer ett vattendrag eller gränsen mellan två gamla nät. Varje hörn måste vara snappat till en passpunkt.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>Drops the triangles at the edge that are lower than 1/50 of their length, where shapes are badly bent. Only for the triangle model.</source>
      <translation>Tar bort de trianglar i kanten vars höjd är under 1/50 av längden, där former deformeras kraftigt. Gäller bara triangelmodellen.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>On by default. It takes a few seconds, so switch it off while you try out fits.</source>
      <translation>På som standard. Det tar några sekunder, så stäng av det medan du prövar olika inpassningar.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>A model from a fit, a known relation, a chain or 'Protect shapes', or a tinshift file for PROJ. Use the same one for all data that belongs together.</source>
      <translation>En modell från en inpassning, ett känt samband, en kedja eller 'Skydda former', eller en tinshift-fil för PROJ. Använd samma modell för alla data som hör ihop.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>One file with all that a conversion needs. Keep it with the data, so that later layers can be converted alike.</source>
      <translation>En fil med allt som behövs för att transformera. Spara den med dina data, så att senare lager kan transformeras på samma sätt.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>Each point with its residual in mm, its test quotient T, and whether it was flagged or excluded.</source>
      <translation>Varje punkt med sitt restfel i mm, sin testkvot T och uppgift om den flaggades eller uteslöts.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>Enlarged vectors. Those that vary smoothly show the old network's distortion; one that disagrees with its neighbours is a bad point.</source>
      <translation>Förstorade vektorer. De som varierar jämnt visar det gamla nätets deformationer; en som avviker från grannarna är en dålig punkt.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>Each triangle's scale, rotation and deformation. A point that is in several bad ones is probably wrong.</source>
      <translation>Varje triangels skala, vridning och deformation. En punkt som ingår i flera dåliga trianglar är troligen fel.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>By default heights if the points differ only in height, and else the plane.</source>
      <translation>Som standard höjd om punkterna bara skiljer sig i höjd, annars plan.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>Points known in both systems and kept out of the fit, at which the errors are measured. Without them, each control point is left out in turn.</source>
      <translation>Punkter som är kända i båda systemen men inte ingår i inpassningen, där felen mäts. Utan dem utelämnas en passpunkt i taget.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>A row for each residual model, with its errors in mm, its deformation, and whether it is recommended.</source>
      <translation>En rad för varje restfelsmodell, med fel i mm, deformation och uppgift om den rekommenderas.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>How far each point is from what the others predict, in mm. Three times the usual is suspect.</source>
      <translation>Hur långt varje punkt ligger från det som de övriga förutsäger, i mm. Tre gånger det vanliga är misstänkt.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>The area to map, in the system that the grid is laid in. By default that of the control points.</source>
      <translation>Området som ska kartläggas, i det system som rutnätet läggs i. Som standard passpunkternas.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>If empty, 10 m, which is about a house, or larger so as to give at most 100,000 cells.</source>
      <translation>Lämnas det tomt blir det 10 m, ungefär ett hus, eller större så att rutorna blir högst 100 000.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>Choose the system of the map that you want to see the cells on. The default is the source.</source>
      <translation>Välj systemet för den karta som du vill se rutorna på. Standard är frånsystemet.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>How many of the most deformed triangles the layer and the report name. The default is 10.</source>
      <translation>Hur många av de mest deformerade trianglarna som lagret och rapporten tar upp. Standard är 10.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>The deformation, scale and rotation of each cell. An RMS × 10⁴ below 1 counts as undeformed. For very many cells, ask only for the raster.</source>
      <translation>Varje rutas deformation, skala och vridning. RMS × 10⁴ under 1 räknas som odeformerat. Begär bara rastret om rutorna är mycket många.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>Lines or polygons, such as buildings, as they are before the conversion.</source>
      <translation>Linjer eller polygoner, till exempel byggnader, som de är före transformationen.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>The same features, unmoved, with the largest change of a side in mm, of a corner in mgon, and of the area.</source>
      <translation>Samma objekt, oflyttade, med den största ändringen av en sida i mm och av ett hörn i mgon, samt areaändringen.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>Data whose CRS is not the model's is refused, since it may be converted already. Tick this only if its label is wrong.</source>
      <translation>Data i ett annat koordinatsystem än modellens avvisas, eftersom de kan vara transformerade redan. Kryssa i bara om märkningen är fel.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>Buildings and other polygons or lines, before the conversion. Give them all at once: objects that touch move as one body.</source>
      <translation>Byggnader och andra polygoner eller linjer, före transformationen. Ange alla på en gång: objekt som ligger an mot varandra flyttas som en kropp.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>The price of staying rigid. The default is 20 mm. An object that would need more is bent a little, and marked.</source>
      <translation>Priset för att formen bevaras. Standard är 20 mm. Ett objekt som skulle behöva mer deformeras något, och markeras.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>The ground around each object takes up its departure over this distance. The default is 10 m.</source>
      <translation>Marken runt varje objekt tar upp dess avvikelse över det här avståndet. Standard är 10 m.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>Each object with its departure in mm, and whether it could stay rigid.</source>
      <translation>Varje objekt med sin avvikelse i mm, och uppgift om formen kunde bevaras.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>NTv2 (.gsb), PROJ's GeoTIFF or GTX. It is copied into the model. Give only one kind of relation.</source>
      <translation>NTv2 (.gsb), PROJ:s GeoTIFF eller GTX. Filen kopieras in i modellen. Ange bara ett slags samband.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>A GeoTIFF states this itself. A GTX file does not, so you must choose.</source>
      <translation>En GeoTIFF anger det själv. Det gör inte en GTX-fil, så då måste du välja.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>Write 'x0=… y0=… a=… b=…', with x north. Instead of a and b you can give 'scale=20 ppm rotation=2 gon', clockwise.</source>
      <translation>Skriv 'x0=… y0=… a=… b=…', med x mot norr. I stället för a och b kan du ange 'scale=20 ppm rotation=2 gon', medurs.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>Write 'tx=… ty=… tz=… rx=… ry=… rz=… s=…', in m, seconds of arc and ppm, and choose their convention.</source>
      <translation>Skriv 'tx=… ty=… tz=… rx=… ry=… rz=… s=…', i m, bågsekunder och ppm, och välj konvention.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>See where the parameters were published. The two have opposite signs, and the wrong one can miss by hundreds of metres.</source>
      <translation>Se efter där parametrarna är publicerade. De två har motsatta tecken, och fel val kan ge hundratals meters fel.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>Gives the old system straight from the new one's latitude and longitude: '+proj=tmerc +lon_0=… +k=… +x_0=… +y_0=…'. Here x_0 is the false easting.</source>
      <translation>Ger det gamla systemet direkt ur det nyas latitud och longitud: '+proj=tmerc +lon_0=… +k=… +x_0=… +y_0=…'. Här är x_0 tillägget i öst.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>Any operation in PROJ's own notation. Its grid files must be on this computer, and are copied into the model.</source>
      <translation>Valfri operation i PROJ:s eget skrivsätt. Dess gridfiler måste finnas på datorn, och kopieras in i modellen.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>What the pipeline takes and gives. For Swedish systems, the program projinfo writes north first.</source>
      <translation>Vad pipelinen tar och ger. För svenska system skriver programmet projinfo norr först.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>The new height less the old, the same everywhere.</source>
      <translation>Ny höjd minus gammal, lika överallt.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>Polygons in the source's plane system, each with a shift of its own. A point outside them all is an error.</source>
      <translation>Polygoner i frånsystemet, var och en med sitt eget skift. En punkt utanför alla ger ett fel.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>The new height less the old, for each of the areas.</source>
      <translation>Ny höjd minus gammal, för vart och ett av områdena.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>Four numbers with spaces between, or six with heights. Always give one: it catches a wrong sign or axis order. A miss of over 0.1 m is an error.</source>
      <translation>Fyra tal med mellanslag emellan, eller sex med höjder. Ange alltid en: den avslöjar fel tecken eller axelordning. En avvikelse över 0,1 m ger ett fel.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>Tick it if the numbers lead from the new system to the old. The model still goes from the source to the target.</source>
      <translation>Kryssa i om talen leder från det nya systemet till det gamla. Modellen går ändå från frånsystemet till tillsystemet.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>By default heights are left as they are. For seven parameters, tick it only if the heights are above the ellipsoid.</source>
      <translation>Som standard lämnas höjderna som de är. För sju parametrar: kryssa i bara om höjderna är över ellipsoiden.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>By default the matrix is EPSG's, for small angles. Tick it if the parameters were published for the full one.</source>
      <translation>Som standard används EPSG:s matris, för små vinklar. Kryssa i om parametrarna är publicerade för den fullständiga.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>A grid that is made for other systems is refused. Tick this to get a warning instead, if only its labels are wrong.</source>
      <translation>Ett grid som är gjort för andra system avvisas. Kryssa i för att få en varning i stället, om bara märkningen är fel.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>The models are applied in turn, and each must begin where the one before it ends. The third may be left empty.</source>
      <translation>Modellerna används i tur och ordning, och var och en måste börja där den föregående slutar. Den tredje får lämnas tom.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>How closely the grid must follow the model. The default is 1 mm. A smaller value gives a larger file.</source>
      <translation>Hur nära gridet måste följa modellen. Standard är 1 mm. Ett mindre värde ger en större fil.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>How closely the triangles must follow the model. If empty, 0.1 mm for triangles or an affine fit alone, and else 1 mm.</source>
      <translation>Hur nära trianglarna måste följa modellen. Lämnas det tomt gäller 0,1 mm för trianglar eller enbart en affin inpassning, annars 1 mm.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>Other programs convert nothing outside the file, so let it cover all your data. The default is 0.</source>
      <translation>Andra program transformerar inget utanför filens område, så låt det täcka alla dina data. Standard är 0.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>A rectangle to cover instead of the control points and the margin. A model that applies anywhere needs one.</source>
      <translation>En rektangel att täcka i stället för passpunkterna och marginalen. En modell som gäller överallt kräver en.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>They add detail only where the model bends. Switch it off for a program that reads only one grid; the file is then much larger.</source>
      <translation>De förtätar bara där modellen böjer. Stäng av det för ett program som bara läser ett grid; filen blir då mycket större.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>The ending chooses the format: .gsb for NTv2, or .tif for PROJ. A height model takes .tif or .gtx.</source>
      <translation>Filändelsen avgör formatet: .gsb för NTv2, eller .tif för PROJ. En höjdtransformation kräver .tif eller .gtx.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>A .tif or .gtx file, whose values are to be added to the heights.</source>
      <translation>En .tif- eller .gtx-fil, vars värden ska läggas till höjderna.</translation>
    </message>
    <message>
      <location filename="../plugin/help/models.py" />
      <source>A file of triangles for ogr2ogr, PostGIS and all else that has PROJ 7.2 or later. The log gives the operation.</source>
      <translation>En fil med trianglar för ogr2ogr, PostGIS och allt annat som har PROJ 7.2 eller senare. Loggen visar operationen.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>A row for each known point, with 'id', coordinates and 'role': 'fixed', 'weighted', 'datum' or 'new'. A new point that is measured needs no row.</source>
      <translation>En rad för varje känd punkt, med 'id', koordinater och 'role': 'fixed' (fast), 'weighted' (viktad), 'datum' (datumpunkt) eller 'new' (ny). En inmätt nypunkt behöver ingen rad.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>Every point of the plan, with 'id', 'role' and a rough position, as from a map.</source>
      <translation>Alla punkter i planen, med 'id', 'role' och ett ungefärligt läge, till exempel ur en karta.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>A row for each measured value, with 'type', 'from_id', 'to_id' and 'value' in m or gon, as 'Import survey' gives them. A standard uncertainty 'u' in mm or mgon goes before the instrument class.</source>
      <translation>En rad för varje mätvärde, med 'type', 'from_id', 'to_id' och 'value' i m eller gon, så som 'Importera mätdata' ger dem. En standardosäkerhet 'u' i mm eller mgon går före instrumentklassen.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>A table of observations without values, or lines drawn from point to point. Leave it empty to plan by range or by GNSS sessions alone.</source>
      <translation>En tabell med mätningar utan värden, eller linjer ritade från punkt till punkt. Lämna tomt för att planera enbart med räckvidd eller GNSS-sessioner.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>Processed GNSS vectors from mark to mark: 'from_id', 'to_id' and the geocentric 'dx', 'dy', 'dz' in m. Give each its 'session'. Covariances are in mm².</source>
      <translation>Beräknade GNSS-vektorer från markering till markering: 'from_id', 'to_id' och geocentriska 'dx', 'dy', 'dz' i m. Ange 'session' för varje baslinje. Kovarianser anges i mm².</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>Rows of 'from_id', 'to_id' and perhaps 'session'. Values and covariances are not read.</source>
      <translation>Rader med 'from_id', 'to_id' och eventuellt 'session'. Värden och kovarianser läses inte.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>Only for observations that are correlated: 'obs_a', 'obs_b' and 'cov' in products of mm and mgon, each pair once. Most surveys have none.</source>
      <translation>Bara för korrelerade mätningar: 'obs_a', 'obs_b' och 'cov' i produkter av mm och mgon, varje par en gång. De flesta mätningar har inga.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>Pairs of points whose distance you want with its uncertainty, measured or not: rows of 'from_id' and 'to_id', or lines drawn between them.</source>
      <translation>Punktpar vars avstånd du vill ha med osäkerhet, oavsett om det är mätt: rader med 'from_id' och 'to_id', eller linjer ritade mellan punkterna.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>For tables. The default is gon, and a unit in a column's heading goes before this choice. Results are always in gon.</source>
      <translation>Gäller tabeller. Standard är gon, och en enhet i kolumnens rubrik går före valet här. Resultatet är alltid i gon.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>The map projection of the points, such as a SWEREF 99 zone. Points in latitude and longitude are projected to it. Leave it empty if the layer has it, or for a local system.</source>
      <translation>Punkternas kartprojektion, till exempel en SWEREF 99-zon. Punkter i latitud och longitud projiceras till den. Lämna tomt om lagret redan har den, eller för ett lokalt system.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>For example '17: the prism stood on the wrong bolt'. Without a field 'obs_id', the id is the row's number. The reason goes into the report.</source>
      <translation>Till exempel '17: prismat stod på fel dubb'. Utan fältet 'obs_id' är id radens nummer. Orsaken kommer med i rapporten.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>For what you know to be sound. It is still tested, so keeping a gross error fails the result. The report names it, with your reason.</source>
      <translation>För mätningar som du vet är riktiga. De testas ändå, så ett grovt fel som behålls underkänner resultatet. Rapporten redovisar dem, med din motivering.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>For a control point that has moved or is wrong. It is determined anew, in plane and height, and the reason goes into the report.</source>
      <translation>För en utgångspunkt som har rubbats eller är fel. Den nybestäms i plan och höjd, och orsaken kommer med i rapporten.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>Goes before the layer's own roles, so that it need not be edited. The roles are 'new', 'fixed', 'weighted' and 'datum', and the point must have a row in the layer.</source>
      <translation>Går före lagrets egna roller, så att det inte behöver redigeras. Rollerna är 'new', 'fixed', 'weighted' och 'datum', och punkten måste ha en rad i lagret.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>Mends swapped ids, a wrong height and the like, on a copy of the input. Paste the field 'correction' from the layer of findings. In the panel, a button does this.</source>
      <translation>Rättar förväxlade punkter, en felaktig höjd och liknande, på en kopia av indata. Klistra in fältet 'correction' från lagret med felindikationer. I panelen görs det med en knapp.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>What places the network. By default the control points are held, which gives the coordinates to deliver. A free adjustment lets them give way, and so tests the measurements alone.</source>
      <translation>Det som placerar nätet. Som standard hålls utgångspunkterna fasta, vilket ger koordinaterna att leverera. I en fri utjämning får de ge efter, så att enbart mätningarna testas.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>Tick it for raw readings in faces, sets or double runs, which are then checked and meaned first. Repeats share their errors, so unmeaned they make the network look better than it is.</source>
      <translation>Kryssa i för obearbetade avläsningar i cirkellägen, satser eller dubbelavvägning, som då först kontrolleras och medeltalsbildas. Upprepningar har gemensamma fel, så utan medeltal ser nätet bättre ut än det är.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>A plane adjustment determines no heights, and a levelling no north and east. Unticked, the point layers pass on the input's values, with the status 'given'. Reports and exports never show them as results.</source>
      <translation>En planutjämning bestämmer inga höjder, och en avvägning inget planläge. Utan bock för punktlagren indatas värden vidare, med status 'given'. Rapporter och exporter visar dem aldrig som resultat.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>The search for gross errors. Mistakes are named whatever you choose. Flagging leaves them in for you to decide; excluding takes out their observations, and says which.</source>
      <translation>Sökningen efter grova fel. Felen pekas ut vad du än väljer. Flaggning låter dem vara kvar så att du avgör; uteslutning tar bort deras mätningar och redovisar vilka.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>w is a residual divided by its own standard uncertainty. The default, 3, is HMK's limit for a gross error. At 2, one sound observation in twenty would go too.</source>
      <translation>w är förbättringen dividerad med sin egen standardosäkerhet. Standardvärdet 3 är HMK:s gräns för ett grovt fel. Vid 2 skulle också var tjugonde felfri mätning uteslutas.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>Rescale only if u0 is far from 1 and no mistake is left, since it can hide one. Group by group, directions, distances and baselines each get a factor of their own.</source>
      <translation>Skala om bara när u0 ligger långt från 1 och inget fel finns kvar, eftersom det kan dölja ett. Gruppvis får riktningar, längder och baslinjer var sin faktor.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>Solves for a systematic error, such as a wrong prism constant. Use it when a finding points to one: each further unknown weakens the network. By default none.</source>
      <translation>Bestämmer ett systematiskt fel, till exempel en felaktig prismakonstant. Använd det när en felindikation pekar på ett sådant: varje ny obekant försvagar nätet. Som standard inget.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>The total station's class by SIS-TS 21143, which gives the weights. Choose the one nearest its data sheet. The default is T3.</source>
      <translation>Totalstationens klass enligt SIS-TS 21143, som ger vikterna. Välj den som ligger närmast databladet. Standard är T3.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>The standard uncertainty of the mean of both faces, without centring. Leave it empty to use the class. 1″ is 0.31 mgon.</source>
      <translation>Standardosäkerheten för medeltalet av båda cirkellägena, utan centrering. Lämna tomt för att använda klassen. 1″ är 0,31 mgon.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>The data sheet's standard uncertainty, as in 2 mm + 3 ppm; 1 ppm is 1 mm per km. Leave it empty to use the class.</source>
      <translation>Databladets standardosäkerhet, som i 2 mm + 3 ppm; 1 ppm är 1 mm per km. Lämna tomt för att använda klassen.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>The standard uncertainty of setting up over the marks. The default is 2 mm. It matters most on short sights; lower it for forced centring or pillars.</source>
      <translation>Standardosäkerheten i centreringen över markeringarna. Standard är 2 mm. Den betyder mest på korta sikter; sänk den vid tvångscentrering eller pelare.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>The standard uncertainty of 1 km, levelled there and back. HMK has 2 mm for a working network, which is the default, and 1 mm for a connecting one.</source>
      <translation>Standardosäkerheten för 1 km, avvägd fram och åter. HMK anger 2 mm för bruksnät, vilket är standard, och 1 mm för anslutningsnät.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>Makes the uncertainty of levelled lines √2 times that of a double run. Lines that have a 'u' of their own are not affected.</source>
      <translation>Gör avvägda tågs osäkerhet √2 gånger så stor som vid dubbelavvägning. Tåg som har ett eget 'u' påverkas inte.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>Part of HMK's standard model, which weights baselines that have no covariances. By default 3 mm horizontally and 5 mm vertically, each plus 0.5 mm per km.</source>
      <translation>Ingår i HMK:s standardmodell, som viktar baslinjer utan kovarianser. Som standard 3 mm i plan och 5 mm i höjd, båda plus 0,5 mm per km.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>The standard uncertainty of the measured antenna heights, not the height itself. The default is 2 mm.</source>
      <translation>Standardosäkerheten i de mätta antennhöjderna, inte själva höjden. Standard är 2 mm.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>For small networks, and covariances that you distrust. The constant and growing parts for baselines are used instead.</source>
      <translation>För små nät, och kovarianser som du inte litar på. Baslinjernas konstanta och avståndsberoende delar används i stället.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>Baseline processing leaves these out, so its covariances are usually too small. It helps most on short baselines.</source>
      <translation>Baslinjeberäkningen tar inte med dessa, så dess kovarianser är oftast för små. Det hjälper mest på korta baslinjer.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>Four receivers give six baselines, but only three baselines' worth. Leave it on, or the points look better than they are. It needs the field 'session'.</source>
      <translation>Fyra mottagare ger sex baslinjer, men bara tre oberoende. Låt det vara på, annars ser punkterna bättre ut än de är. Det kräver fältet 'session'.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>Allows for the earth's curvature, the height and the projection's scale. Leave it on for field data. Switch it off only if the observations are reduced already.</source>
      <translation>Tar hänsyn till jordkrökning, höjd och projektionens skala. Låt det vara på för fältdata. Stäng av det bara om mätningarna redan är reducerade.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>Cartesian, the default, takes the earth as flat. Choose the curved earth for zenith angles: curvature and refraction make 6 mm in height at 300 m.</source>
      <translation>Kartesiskt, som är standard, räknar jorden som platt. Välj den krökta jorden för zenitvinklar: jordkrökning och refraktion ger 6 mm i höjd på 300 m.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>A raster of geoid heights in m, such as SWEN17_RH2000. Baselines need it to give heights above sea level, and distances are reduced with it.</source>
      <translation>Ett raster med geoidhöjder i m, till exempel SWEN17_RH2000. Baslinjer behöver det för att ge höjder över havet, och längder reduceras med det.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>The geoid's height above the ellipsoid, about 20 to 40 m in Sweden. Each 6.4 m changes distances by 1 ppm. For heights from GNSS, give a model instead.</source>
      <translation>Geoidens höjd över ellipsoiden, omkring 20 till 40 m i Sverige. Varje 6,4 m ändrar längderna med 1 ppm. För höjder från GNSS, ange en modell i stället.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>The rough height of the ground above sea level, for reducing distances. If empty, the nearest known height serves. Each 6.4 m changes distances by 1 ppm.</source>
      <translation>Markens ungefärliga höjd över havet, för längdreduktionen. Lämnas det tomt används närmaste kända höjd. Varje 6,4 m ändrar längderna med 1 ppm.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>How much a sight bends, as a share of the earth's curvature. The default is 0.14. It matters for long zenith angles that are measured from one end only.</source>
      <translation>Hur mycket en sikt böjs, som andel av jordkrökningen. Standard är 0,14. Den har betydelse för zenitvinklar på långa sikter som bara är mätta från ena änden.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>Only for observations of the type 'azimuth'. A gyro gives true north, which is the default. A bearing that is computed from coordinates has grid north.</source>
      <translation>Gäller bara mätningar av typen 'azimuth'. Ett gyro ger geografiskt norr, vilket är standard. En bäring som är beräknad ur koordinater utgår från kartnorr.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>The fixed adjustment, which is the default, agrees with the control points. The fitted free network keeps the measured shape and scale: choose it where the control is poorer than the survey.</source>
      <translation>Den fasta utjämningen, som är standard, stämmer med utgångspunkterna. Det inpassade fria nätet behåller den mätta formen och skalan: välj det när utgångspunkterna är sämre än mätningen.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>They are then determined anew, one at a time, and the report says why. Switch it off if the client wants them held whatever the tests say.</source>
      <translation>De nybestäms då, en i taget, och rapporten anger varför. Stäng av det om beställaren vill att de hålls fasta oavsett vad testerna visar.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>Gives distances and baselines the scale of the control points, if those know it well enough. Switch it off if the client wants the measured scale.</source>
      <translation>Ger längder och baslinjer utgångspunkternas skala, om den är tillräckligt välbestämd. Stäng av det om beställaren vill behålla den mätta skalan.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>Strong networks are adjusted free, fitted and then fixed. Levelling and traverses are tested by their misclosures. Choose only if the default takes the wrong way.</source>
      <translation>Starka nät utjämnas fritt, passas in och utjämnas sedan fast. Höjdtåg och polygontåg testas med sina slutningsfel. Välj bara om standardvalet tar fel väg.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>Plans a sight between all points that are this close. It knows nothing of what blocks the view. If empty, only your own sights are used.</source>
      <translation>Planerar en sikt mellan alla punkter som ligger så här nära varandra, utan hänsyn till sikthinder. Lämnas det tomt används bara dina egna sikter.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>What is to be measured along the sights that have no 'type' of their own. The default suits a plane network.</source>
      <translation>Det som ska mätas längs de sikter som saknar egen 'type'. Standardvalet passar ett plant nät.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>Rounds in both faces. The default is 2. Four times as many halve the instrument's part of an angle's uncertainty, but not the centring.</source>
      <translation>Satser i båda cirkellägena. Standard är 2. Fyra gånger så många halverar instrumentets del av vinkelosäkerheten, men inte centreringens.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>A row for each point in each session: 'session' and 'id'. A plan that Stomnat has proposed can be edited and given here.</source>
      <translation>En rad för varje punkt i varje session: 'session' och 'id'. En plan som Stomnat har föreslagit kan redigeras och anges här.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>Puts every point in at least two sessions, so that a wrong antenna height shows. It knows nothing of roads or of the open sky.</source>
      <translation>Lägger varje punkt i minst två sessioner, så att en felaktig antennhöjd märks. Ingen hänsyn tas till vägar eller fri sikt mot himlen.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>How many measure at the same time. The default is 4. It decides how many sessions the points take.</source>
      <translation>Hur många som mäter samtidigt. Standard är 4. Det avgör hur många sessioner punkterna kräver.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>k is the share of an error that shows in the residual. HMK asks for 0.5, which is the default. Observations are proposed to lift those below it.</source>
      <translation>k-talet är den andel av ett fel som syns i förbättringen. HMK anger 0,5, vilket är standard. Mätningar föreslås för att höja dem som ligger under.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>The most useful comes first. The default is 20, and 0 proposes none.</source>
      <translation>Den som gör mest nytta kommer först. Standard är 20, och 0 ger inga förslag.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>A GeoPackage from the panel or from 'Add files to a job'. Its own settings and decisions are used.</source>
      <translation>Ett GeoPackage från panelen eller från 'Lägg till filer i ett jobb'. Dess egna inställningar och beslut används.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>On by default, so that the job can be mailed with its results. Switch it off to leave the file as it is.</source>
      <translation>På som standard, så att jobbet kan skickas med sitt resultat. Stäng av det för att lämna filen orörd.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>Forms the means and tests repeats and misclosures, with no adjustment. Use it before you leave the site.</source>
      <translation>Bildar medeltal och testar upprepningar och slutningsfel, utan utjämning. Använd det innan du lämnar platsen.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>How many times their true size they are drawn: at 1000, 1 mm is 1 m on the map. Set it to compare two results. It changes no figure.</source>
      <translation>Hur många gånger sin verkliga storlek de ritas: vid 1000 blir 1 mm en meter i kartan. Ange den för att jämföra två resultat. Inga värden ändras.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>Coordinates in m and standard uncertainties in mm. A coordinate that no observation determines is left empty.</source>
      <translation>Koordinater i m och standardosäkerheter i mm. En koordinat som ingen mätning bestämmer lämnas tom.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>How uncertain each point is in each direction. The standard ellipse holds the true position 39 times in 100.</source>
      <translation>Hur osäker varje punkt är i olika riktningar. Osäkerhetsellipsen täcker det sanna läget i 39 fall av 100.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>A line for each, with its residual v, test value w, redundancy k, smallest detectable error MUF and that error's effect YT.</source>
      <translation>En linje för varje mätning, med förbättring v, standardiserad förbättring w, k-tal, minsta upptäckbara fel MUF och yttre tillförlitlighet YT.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>Each residual as an enlarged vector: along the sight for a distance, and across it for a direction.</source>
      <translation>Varje förbättring som en förstorad vektor: längs sikten för en längd, och tvärs sikten för en riktning.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>The mistakes that were found, the most serious first, each with its likely cause and what to do.</source>
      <translation>De fel som hittats, det allvarligaste först, vart och ett med trolig orsak och förslag till åtgärd.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>What 'Also estimate' asked for, with its uncertainty and whether it is significant.</source>
      <translation>Det som valts under 'Skatta även', med osäkerhet och uppgift om det är signifikant.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>The length on the map and its standard uncertainty in mm, for each pair under 'Distances to assess'.</source>
      <translation>Avståndet i kartplanet och dess standardosäkerhet i mm, för varje par under 'Avstånd att bedöma'.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>Which readings are behind each mean. Exclusions and corrections name these ids.</source>
      <translation>Vilka avläsningar som ligger bakom varje medeltal. Uteslutningar och rättelser anges med deras id.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>One row for each sight and type, with the spread of its readings. Adjust these, and not the raw readings.</source>
      <translation>En rad för varje sikt och mättyp, med avläsningarnas spridning. Utjämna dessa, inte de obearbetade avläsningarna.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>A line for each repeat, loop and route that was checked, with its value and HMK's three limits.</source>
      <translation>En linje för varje kontrollerad dubbelmätning, slinga och tåg, med värdet och HMK:s tre toleranser.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>How far each lies from the fitted free network, in mm, and whether it was flagged or released.</source>
      <translation>Hur långt var och en ligger från det inpassade fria nätet, i mm, och om den flaggades eller nybestämdes.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>The extra observations that would do most for the worst checked ones, the most useful first.</source>
      <translation>De extra mätningar som skulle göra mest för de sämst kontrollerade, den nyttigaste först.</translation>
    </message>
    <message>
      <location filename="../plugin/help/networks.py" />
      <source>The points of each GNSS session. Edit it, and give it back as the session plan.</source>
      <translation>Punkterna i varje GNSS-session. Redigera den och ange den sedan som sessionsplan.</translation>
    </message>
    <message>
      <location filename="../plugin/help/topics.py" />
      <source>It holds {what}. Pick it only if the log shows that it is not found by its name.</source>
      <translation>Fältet innehåller {what}. Välj det bara om loggen visar att det inte hittas på sitt namn.</translation>
    </message>
    <message>
      <location filename="../plugin/host/language.py" />
      <source>.</source>
      <comment>decimal mark</comment>
      <translation>,</translation>
    </message>
    <message>
      <location filename="../plugin/job/adding.py" />
      <source>The job is in {own}, and not in {other}.</source>
      <translation>Jobbet ligger i {own}, inte i {other}.</translation>
    </message>
    <message>
      <location filename="../plugin/job/adding.py" />
      <source>{name} goes on from a file that is to be removed. Remove both.</source>
      <translation>{name} är en fortsättning på en fil som ska tas bort. Ta bort båda.</translation>
    </message>
    <message>
      <location filename="../plugin/job/adding.py" />
      <source>{name} is removed from the job.</source>
      <translation>{name} har tagits bort ur jobbet.</translation>
    </message>
    <message>
      <location filename="../plugin/job/adding.py" />
      <source>The decisions about {names} went with the removed file.</source>
      <translation>Besluten om {names} togs bort tillsammans med filen.</translation>
    </message>
    <message>
      <location filename="../plugin/job/adding.py" />
      <source>{name} has neither points nor readings.</source>
      <translation>{name} har varken punkter eller mätningar.</translation>
    </message>
    <message>
      <location filename="../plugin/job/adding.py" />
      <source>Its lines are not kept, since a job has no use for them.</source>
      <translation>Filens linjer sparas inte, eftersom ett jobb inte använder dem.</translation>
    </message>
    <message>
      <location filename="../plugin/job/adding.py" />
      <source>Only its points are taken, since it is given as the known points.</source>
      <translation>Bara filens punkter läses in, eftersom den är angiven som kända punkter.</translation>
    </message>
    <message>
      <location filename="../plugin/job/adding.py" />
      <source>A field file is usually reduced from the ground to the map, and a gama-local file is not. This job treats all its files alike: check that setting.</source>
      <translation>En fältfil reduceras vanligen från marken till kartplanet, men inte en gama-local-fil. Jobbet behandlar alla sina filer lika: kontrollera den inställningen.</translation>
    </message>
    <message>
      <location filename="../plugin/job/adding.py" />
      <source>{name} goes on from {other}. Its first {count} readings are in the job already.</source>
      <translation>{name} är en fortsättning på {other}. De första {count} avläsningarna finns redan i jobbet.</translation>
    </message>
    <message>
      <location filename="../plugin/job/adding.py" />
      <source>{name}: these turning points have the same running numbers as in an earlier file, so they are points of their own, with the file's number first: {names}.</source>
      <translation>{name}: de här flyttpunkterna har samma löpnummer som i en tidigare fil, så de blir egna punkter, med filens nummer först: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/job/adding.py" />
      <source>{name} is already in the job, as {other} from {when}. It is not added twice.</source>
      <translation>{name} finns redan i jobbet, som {other} från {when}. Filen läggs inte till igen.</translation>
    </message>
    <message>
      <location filename="../plugin/job/choices.py" />
      <source>{setting}: '{text}' is not a number that can be used here.</source>
      <translation>{setting}: '{text}' är inte ett tal som kan användas här.</translation>
    </message>
    <message>
      <location filename="../plugin/job/choices.py" />
      <source>This QGIS does not know the CRS '{text}'.</source>
      <translation>Denna QGIS känner inte till koordinatsystemet '{text}'.</translation>
    </message>
    <message>
      <location filename="../plugin/job/file.py" />
      <source>{path} is not a Stomnat job. For a new job, name a new file.</source>
      <translation>{path} är inget Stomnat-jobb. Ange en ny fil för ett nytt jobb.</translation>
    </message>
    <message>
      <location filename="../plugin/job/file.py" />
      <source>A newer Stomnat saved {path}. Update the plugin.</source>
      <translation>{path} har sparats av en nyare Stomnat. Uppdatera insticksprogrammet.</translation>
    </message>
    <message>
      <location filename="../plugin/job/file.py" />
      <source>Something else has just changed {name}, so this was not saved.</source>
      <translation>Något annat har just ändrat {name}, så det här sparades inte.</translation>
    </message>
    <message>
      <location filename="../plugin/job/file.py" />
      <source>The job {path} is not there.</source>
      <translation>Jobbet {path} finns inte.</translation>
    </message>
    <message>
      <location filename="../plugin/job/file.py" />
      <source>The job {path} cannot be read: {problem}</source>
      <translation>Jobbet {path} kan inte läsas: {problem}</translation>
    </message>
    <message>
      <location filename="../plugin/job/known.py" />
      <source>{name} has no point with coordinates or a height.</source>
      <translation>{name} har ingen punkt med koordinater eller höjd.</translation>
    </message>
    <message>
      <location filename="../plugin/job/known.py" />
      <source>These known heights are whole metres: {names}. If they are rough, make the points fixed in plane only.</source>
      <translation>De här kända höjderna är hela meter: {names}. Om de är ungefärliga, håll punkterna fasta bara i plan.</translation>
    </message>
    <message>
      <location filename="../plugin/job/known.py" />
      <source>Give geocentric points as a text file or a workbook.</source>
      <translation>Ange geocentriska punkter som en textfil eller en arbetsbok.</translation>
    </message>
    <message>
      <location filename="../plugin/job/known.py" />
      <source>{name} has several layers: {names}. Open the right one, and add it as a layer.</source>
      <translation>{name} har flera lager: {names}. Öppna det rätta, och lägg till det som lager.</translation>
    </message>
    <message>
      <location filename="../plugin/job/known.py" />
      <source>Of x and y, the one with seven digits is taken as north.</source>
      <translation>Av x och y tolkas den med sju siffror som norr.</translation>
    </message>
    <message>
      <location filename="../plugin/job/known.py" />
      <source>The geoid model '{name}' must be a raster file with a CRS.</source>
      <translation>Geoidmodellen '{name}' måste vara en rasterfil med koordinatsystem.</translation>
    </message>
    <message>
      <location filename="../plugin/job/known.py" />
      <source>{name} is too large to keep in a job. Clip it to the network's area.</source>
      <translation>{name} är för stor för att sparas i ett jobb. Klipp den till nätets område.</translation>
    </message>
    <message>
      <location filename="../plugin/job/outline.py" />
      <source>By role</source>
      <translation>Efter roll</translation>
    </message>
    <message>
      <location filename="../plugin/job/outline.py" />
      <source>GNSS and ground observations</source>
      <translation>GNSS-nät med terrestra mätningar</translation>
    </message>
    <message>
      <location filename="../plugin/job/outline.py" />
      <source>GNSS network</source>
      <translation>GNSS-nät</translation>
    </message>
    <message>
      <location filename="../plugin/job/outline.py" />
      <source>Network in plane and height</source>
      <translation>Nät i plan och höjd</translation>
    </message>
    <message>
      <location filename="../plugin/job/outline.py" />
      <source>Plane network</source>
      <translation>Plant nät</translation>
    </message>
    <message>
      <location filename="../plugin/job/outline.py" />
      <source>Levelling network</source>
      <translation>Avvägningsnät</translation>
    </message>
    <message>
      <location filename="../plugin/job/outline.py" />
      <source>{kind} of {count} points.</source>
      <translation>{kind}, {count} punkter.</translation>
    </message>
    <message>
      <location filename="../plugin/job/outline.py" />
      <source>Suggested: a free adjustment on its datum points.</source>
      <translation>Förslag: fri utjämning på nätets datumpunkter.</translation>
    </message>
    <message>
      <location filename="../plugin/job/outline.py" />
      <source>No point is known, so it can only be adjusted free, in a system of its own.</source>
      <translation>Ingen punkt är känd, så nätet kan bara utjämnas fritt, i ett eget system.</translation>
    </message>
    <message>
      <location filename="../plugin/job/outline.py" />
      <source>Known in plane: {count}.</source>
      <translation>Kända i plan: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/job/outline.py" />
      <source>Known in height: {count}.</source>
      <translation>Kända i höjd: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/job/outline.py" />
      <source>Suggested: a fixed adjustment, as GNU Gama makes it.</source>
      <translation>Förslag: fast utjämning, så som GNU Gama gör den.</translation>
    </message>
    <message>
      <location filename="../plugin/job/outline.py" />
      <source>Suggested: the HMK sequence.</source>
      <translation>Förslag: HMK:s beräkningsgång.</translation>
    </message>
    <message>
      <location filename="../plugin/job/points.py" />
      <source>Point {id}: '{text}' is not a number.</source>
      <translation>Punkt {id}: '{text}' är inte ett tal.</translation>
    </message>
    <message>
      <location filename="../plugin/job/points.py" />
      <source>{title}: these ids were matched as numbers: {pairs}.</source>
      <translation>{title}: de här id:na parades ihop som tal: {pairs}.</translation>
    </message>
    <message>
      <location filename="../plugin/job/points.py" />
      <source>{file}: these known points are not used, since the readings spell them otherwise: {pairs}.</source>
      <translation>{file}: de här kända punkterna används inte, eftersom de stavas annorlunda i mätningarna: {pairs}.</translation>
    </message>
    <message>
      <location filename="../plugin/job/points.py" />
      <source>{file}: none of its points is in the readings.</source>
      <translation>{file}: ingen av filens punkter förekommer i mätningarna.</translation>
    </message>
    <message>
      <location filename="../plugin/job/points.py" />
      <source>{file} and {other} give {names} in ways that cannot be compared. Use one of them, or give north, east and height in both.</source>
      <translation>{file} och {other} anger {names} på sätt som inte kan jämföras. Använd en av dem, eller ange norr, öst och höjd i båda.</translation>
    </message>
    <message>
      <location filename="../plugin/job/points.py" />
      <source>{file} has other coordinates for {names}, by up to {gap:.4f} m. Those of {used} are used.</source>
      <translation>{file} har andra koordinater för {names}, med upp till {gap:.4f} m skillnad. De i {used} används.</translation>
    </message>
    <message>
      <location filename="../plugin/job/points.py" />
      <source>{file} has control points of its own, which are new points here: {names}.</source>
      <translation>{file} har egna utgångspunkter, som här är nypunkter: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/job/points.py" />
      <source>The known points are given both as {forms}. Give them all in one way.</source>
      <translation>De kända punkterna är angivna på flera sätt: {forms}. Ange alla på samma sätt.</translation>
    </message>
    <message>
      <location filename="../plugin/job/repeats.py" />
      <source>{name} repeats readings of {other}, which would then count twice. If it is a corrected copy, remove {other} from the job first.</source>
      <translation>{name} upprepar avläsningar i {other}, som då skulle räknas två gånger. Om det är en rättad kopia, ta först bort {other} ur jobbet.</translation>
    </message>
    <message>
      <location filename="../plugin/job/running.py" />
      <source>The rows from {name} have been edited in the job.</source>
      <translation>Raderna från {name} har redigerats i jobbet.</translation>
    </message>
    <message>
      <location filename="../plugin/layout/legend.py" />
      <source>… and {count} more classes</source>
      <translation>… och {count} klasser till</translation>
    </message>
    <message>
      <location filename="../plugin/layout/sheet.py" />
      <source>The paper must be A4 or A3, not '{paper}'.</source>
      <translation>Pappret måste vara A4 eller A3, inte '{paper}'.</translation>
    </message>
    <message>
      <location filename="../plugin/layout/sheet.py" />
      <source>None of the layers has anything to draw.</source>
      <translation>Inget av lagren har något att rita.</translation>
    </message>
    <message>
      <location filename="../plugin/layout/sheet.py" />
      <source>{owner}: {crs} is not in metres.</source>
      <translation>{owner}: {crs} är inte i meter.</translation>
    </message>
    <message>
      <location filename="../plugin/layout/sheet.py" />
      <source>'{name}' cannot be drawn in {crs}.</source>
      <translation>'{name}' kan inte ritas i {crs}.</translation>
    </message>
    <message>
      <location filename="../plugin/layout/sheet.py" />
      <source>Reference system</source>
      <translation>Referenssystem</translation>
    </message>
    <message>
      <location filename="../plugin/layout/sheet.py" />
      <source>Sketch: the points named in brackets have no position, and are drawn only to show the lines.</source>
      <translation>Skiss: punkter med namn inom parentes saknar planläge och ritas bara för att visa tågen.</translation>
    </message>
    <message>
      <location filename="../plugin/layout/sheet.py" />
      <source>Scale 1:{scale} on {paper}</source>
      <translation>Skala 1:{scale} i {paper}</translation>
    </message>
    <message>
      <location filename="../plugin/network/file_parameters.py" />
      <source>Decimal degrees</source>
      <translation>Decimalgrader</translation>
    </message>
    <message>
      <location filename="../plugin/network/file_parameters.py" />
      <source>Degrees, minutes and seconds (12-34-56.7 or 12.34567)</source>
      <translation>Grader, minuter och sekunder (12-34-56.7 eller 12.34567)</translation>
    </message>
    <message>
      <location filename="../plugin/network/file_parameters.py" />
      <source>Unit of angles, in a table that states none</source>
      <translation>Vinkelenhet, i en tabell som inte anger någon</translation>
    </message>
    <message>
      <location filename="../plugin/network/file_parameters.py" />
      <source>A table's columns in order, such as: id north east h</source>
      <translation>Tabellens kolumner i ordning, till exempel: id north east h</translation>
    </message>
    <message>
      <location filename="../plugin/network/file_parameters.py" />
      <source>Sheet of a workbook (empty: all)</source>
      <translation>Blad i en arbetsbok (tomt: alla)</translation>
    </message>
    <message>
      <location filename="../plugin/network/file_parameters.py" />
      <source>GSI codes that start a station, such as: 2 21</source>
      <translation>GSI-koder som inleder en station, till exempel: 2 21</translation>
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
      <source>It is not a whole correction. Copy all of a finding's field 'correction'.</source>
      <translation>Det är ingen fullständig rättelse. Kopiera hela fältet 'correction' från en felindikation.</translation>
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
      <source>The point {name} cannot have the role '{role}'. The roles are {roles}.</source>
      <translation>Punkt {name} kan inte ha rollen '{role}'. Rollerna är {roles}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/decisions.py" />
      <source>Roles set by hand: {names}.</source>
      <translation>Manuellt satta roller: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/decisions.py" />
      <source>no reason is given</source>
      <translation>ingen orsak angiven</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/decisions.py" />
      <source>These stay out, since the input switches them off: {names}.</source>
      <translation>Dessa förblir uteslutna, eftersom de är avstängda i indata: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/decisions.py" />
      <source>Kept by hand, whatever the tests say: {names} ({why}).</source>
      <translation>Behållna manuellt, oavsett vad testerna visar: {names} ({why}).</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/decisions.py" />
      <source>Excluded by hand</source>
      <translation>Utesluten manuellt</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/decisions.py" />
      <source>Released by hand</source>
      <translation>Nybestämd manuellt</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/decisions.py" />
      <source>Released by hand: {names}.</source>
      <translation>Nybestämda manuellt: {names}.</translation>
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
      <source>the points' own geoid heights</source>
      <translation>punkternas egna geoidhöjder</translation>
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
      <translation>{title}: {own} och {crs} har olika geodetiska datum. Välj en projektion i lagrets eget geodetiska datum och transformera resultatet.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/geographic.py" />
      <source>The latitudes and longitudes are taken to be in the datum of {crs}. Nothing is shifted between datums.</source>
      <translation>Latituderna och longituderna antas ha samma geodetiska datum som {crs}. Inget transformeras mellan olika datum.</translation>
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
      <location filename="../plugin/network/input/survey_file.py" />
      <source>CRS: {crs}</source>
      <translation>Koordinatsystem: {crs}</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/survey_file.py" />
      <source>Points: {points}; observations: {observations}; covariances: {covariances}; lines: {lines}</source>
      <translation>Punkter: {points}; mätningar: {observations}; kovarianser: {covariances}; linjer: {lines}</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/survey_file.py" />
      <source>Baselines: {count}</source>
      <translation>Baslinjer: {count}</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/survey_file.py" />
      <source>The file names {own}, but {chosen} is chosen. The layers get the chosen CRS, and no coordinate is changed.</source>
      <translation>Filen anger {own}, men {chosen} är valt. Lagren får det valda koordinatsystemet, och inga koordinater ändras.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/survey_file.py" />
      <source>The file's system '{named}' is not known, so the layers have no CRS.</source>
      <translation>Filens system '{named}' är okänt, så lagren får inget koordinatsystem.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/survey_file.py" />
      <source>The coordinates are degrees in {crs}. Adjustments and fits need metres.</source>
      <translation>Koordinaterna är grader i {crs}. Utjämningar och inpassningar kräver meter.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/survey_file.py" />
      <source>The points lie in the area of {crs} only if north and east are swapped.</source>
      <translation>Punkterna ligger inom området för {crs} bara om norr och öst kastas om.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/survey_file.py" />
      <source>The points lie outside the area of {crs}. Check the CRS.</source>
      <translation>Punkterna ligger utanför området för {crs}. Kontrollera koordinatsystemet.</translation>
    </message>
    <message>
      <location filename="../plugin/network/input/tables.py" />
      <source>Choose a table of observations, or one of baselines.</source>
      <translation>Välj en tabell med mätningar eller med baslinjer.</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/adjustment.py" />
      <source>By rank</source>
      <translation>Efter rangordning</translation>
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
      <location filename="../plugin/network/layers/adjustment.py" />
      <source>Residual vectors</source>
      <translation>Förbättringsvektorer</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/adjustment.py" />
      <source>Adjusted points</source>
      <translation>Utjämnade punkter</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/adjustment.py" />
      <source>Ellipses</source>
      <translation>Osäkerhetsellipser</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/checks.py" />
      <source>in {failures} failed loops or routes</source>
      <translation>i {failures} underkända slingor eller tåg</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/drawing.py" />
      <source>{title} (sketch)</source>
      <translation>{title} (skiss)</translation>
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
      <translation>Punkten hålls inte fast, utan nybestäms.</translation>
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
      <location filename="../plugin/network/layers/survey.py" />
      <source>{stem} points</source>
      <translation>{stem} punkter</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/survey.py" />
      <source>{stem} lines</source>
      <translation>{stem} linjer</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/survey.py" />
      <source>{stem} observations</source>
      <translation>{stem} mätningar</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/survey.py" />
      <source>{stem} covariances</source>
      <translation>{stem} kovarianser</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/survey.py" />
      <source>{stem} baselines</source>
      <translation>{stem} baslinjer</translation>
    </message>
    <message>
      <location filename="../plugin/network/layers/survey.py" />
      <source>{stem} readings</source>
      <translation>{stem} avläsningar</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/adjustment.py" />
      <source>This is a robust estimate, for looking at the network. Observations with large residuals have less weight, so u0, the uncertainties and the tests look better than the measurements are. Deal with the mistakes, and deliver a least-squares adjustment.</source>
      <translation>Detta är en robust skattning, för granskning av nätet. Mätningar med stora förbättringar har sänkt vikt, så u0, osäkerheterna och testerna ser bättre ut än mätningarna är. Åtgärda felen, och leverera en minsta-kvadratutjämning.</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/adjustment.py" />
      <source>Ellipses are drawn {factor}, and vectors {vectors}. Change that in the Stomnat panel.</source>
      <translation>Ellipser ritas {factor} och vektorer {vectors}. Det ändras i Stomnat-panelen.</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/adjustment.py" />
      <source>Released by hand: {name}</source>
      <translation>Nybestämd manuellt: {name}</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/adjustment.py" />
      <source>Planned points</source>
      <translation>Planerade punkter</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/adjustment.py" />
      <source>Result: adjusted points</source>
      <translation>Resultat: utjämnade punkter</translation>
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
      <source>{advice} HMK's rule for GNSS gives {gnss}.</source>
      <translation>{advice} HMK:s regel för GNSS ger {gnss}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/plan.py" />
      <source>{advice} By GNSS it would take {gnss}.</source>
      <translation>{advice} Med GNSS skulle det krävas {gnss}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/plan.py" />
      <source>Proposed</source>
      <translation>Föreslagen</translation>
    </message>
    <message>
      <location filename="../plugin/network/outputs/plan.py" />
      <source>HMK's rule for GNSS</source>
      <translation>HMK:s regel för GNSS</translation>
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
      <source>Roles to set (a line each, as 'id: fixed', or 'id: fixed/new' for plane/height)</source>
      <translation>Roller att sätta (en per rad, som 'id: fixed', eller 'id: fixed/new' för plan/höjd)</translation>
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
      <translation>Utgångspunkter att nybestämma (en per rad, som 'id' eller 'id: orsak')</translation>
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
      <source>Datum: what places the network</source>
      <translation>Nätets låsning (fast eller fri utjämning)</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Flag only</source>
      <translation>Endast flaggning</translation>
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
      <source>Observations that data snooping may not exclude (a line each, as 'obs_id: reason')</source>
      <translation>Mätningar som data-snooping inte får utesluta (en per rad, som 'obs_id: orsak')</translation>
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
      <translation>Antennhöjdens osäkerhet (mm)</translation>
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
      <translation>Centreringsosäkerhet (mm)</translation>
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
      <source>Leave the coordinates empty that are not adjusted</source>
      <translation>Lämna de koordinater tomma som inte är utjämnade</translation>
    </message>
    <message>
      <location filename="../plugin/network/parameters.py" />
      <source>Exaggeration of vectors, if it is to differ</source>
      <translation>Förstoring av vektorer, om den ska vara en annan</translation>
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
      <location filename="../plugin/network/plates.py" />
      <source>Flagged, and too short to see</source>
      <translation>Flaggad, och för kort för att synas</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>as the points' roles say</source>
      <translation>enligt punkternas roller</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Fixed adjustment</source>
      <translation>Fast utjämning</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Type of adjustment</source>
      <translation>Typ av utjämning</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Free adjustment</source>
      <translation>Fri utjämning</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Observations used</source>
      <translation>Använda mätningar</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Excluded observations</source>
      <translation>Uteslutna mätningar</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Unknowns</source>
      <translation>Obekanta</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/adjustment.py" />
      <source>Datum defect</source>
      <translation>Datumdefekt</translation>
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
      <source>Flagged</source>
      <comment>plural</comment>
      <translation>Flaggade</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/checks.py" />
      <source>Value</source>
      <translation>Värde</translation>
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
      <source>k {least} or more</source>
      <translation>k {least} eller mer</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/figures.py" />
      <source>k {least} to {most}</source>
      <translation>k {least} till {most}</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/figures.py" />
      <source>k below {most}</source>
      <translation>k under {most}</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/figures.py" />
      <source>So many observations are flagged that w is shown divided by u0.</source>
      <translation>Så många mätningar är flaggade att w visas dividerat med u0.</translation>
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
      <source>New point</source>
      <translation>Nypunkt</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/figures.py" />
      <source>Control point</source>
      <translation>Utgångspunkt</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/figures.py" />
      <source>Excluded</source>
      <translation>Utesluten</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/figures.py" />
      <source>Numbered rings mark the points of the findings.</source>
      <translation>Numrerade ringar visar felindikationernas punkter.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/figures.py" />
      <source>Only the first {count} are marked.</source>
      <translation>Bara de {count} första är markerade.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/figures.py" />
      <source>A sketch of how the points are joined, with no north and no scale.</source>
      <translation>En skiss av hur punkterna hänger ihop, utan norriktning och skala.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/figures.py" />
      <source>The network, north up. Points that have no coordinates are only sketched.</source>
      <translation>Nätet, med norr uppåt. Punkter utan koordinater är bara skissade.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/figures.py" />
      <source>The network, north up.</source>
      <translation>Nätet, med norr uppåt.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/figures.py" />
      <source>Standard ellipses are drawn {factor}.</source>
      <translation>Osäkerhetsellipserna är ritade {factor}.</translation>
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
      <source>Each line shows the worst check along it.</source>
      <translation>Varje linje visar den sämsta kontrollen längs den.</translation>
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
      <source>Significant</source>
      <translation>Signifikant</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/findings.py" />
      <source>Remedy</source>
      <translation>Förslag till åtgärd</translation>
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
      <source>No.</source>
      <translation>Nr</translation>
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
      <location filename="../plugin/network/report/observations.py" />
      <source>Backsight</source>
      <translation>Bakåtobjekt</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/observations.py" />
      <source>u(adj)</source>
      <translation>u(utj)</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/observations.py" />
      <source>Estimated error</source>
      <translation>Skattat fel</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/observations.py" />
      <source>Standardised residuals</source>
      <translation>Standardiserade förbättringar</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/observations.py" />
      <source>Flagged observations</source>
      <translation>Flaggade mätningar</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/observations.py" />
      <source>v is the misclosure against the result, and w what it would get if put back.</source>
      <translation>v är avvikelsen mot resultatet, och w det värde mätningen skulle få om den togs med igen.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/observations.py" />
      <source>Why</source>
      <translation>Orsak</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/observations.py" />
      <source>Values are in m, and uncertainties and errors in mm.</source>
      <translation>Värden anges i m, och osäkerheter och fel i mm.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/observations.py" />
      <source>Values are in m and gon, and uncertainties and errors in mm and mgon.</source>
      <translation>Värden anges i m och gon, och osäkerheter och fel i mm och mgon.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/observations.py" />
      <source>The {worst} worst of {count}.</source>
      <translation>De {worst} sämsta av {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/opening.py" />
      <source>Network</source>
      <translation>Nät</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/points.py" />
      <source>Role</source>
      <translation>Roll</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/points.py" />
      <source>Code</source>
      <translation>Kod</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/points.py" />
      <source>Marker</source>
      <translation>Markering</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/points.py" />
      <source>As they were given, in m.</source>
      <translation>Så som de var givna, i m.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/points.py" />
      <source>Origin</source>
      <translation>Ursprung</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/points.py" />
      <source>Coordinates are in m, and standard uncertainties in mm.</source>
      <translation>Koordinater anges i m, och standardosäkerheter i mm.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/points.py" />
      <source>The expected standard uncertainties, in mm.</source>
      <translation>Förväntade standardosäkerheter, i mm.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/points.py" />
      <source>Markers and descriptions</source>
      <translation>Markeringar och punktbeskrivningar</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/points.py" />
      <source>{plane}, height {height}</source>
      <translation>{plane}, i höjd {height}</translation>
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
      <translation>nybestäms</translation>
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
      <source>Of what was measured more than once, {counts}. Those means are adjusted, each under its first reading's id.</source>
      <translation>Det som mätts mer än en gång: {counts}. Medeltalen utjämnas, vart och ett under sin första avläsnings id.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/sequence.py" />
      <source>These are not the result.</source>
      <translation>Dessa är inte slutresultatet.</translation>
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
      <translation>Nybestämda utgångspunkter</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>all uncertainties times u0</source>
      <translation>alla osäkerheter gånger u0</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>variance components</source>
      <translation>varianskomponenter</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>Three-dimensional network</source>
      <translation>Tredimensionellt nät</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>GNSS and terrestrial network</source>
      <translation>GNSS-nät med terrestra mätningar</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>no geoid was used, so the heights are taken as above the ellipsoid</source>
      <translation>ingen geoid har använts, så höjderna räknas som höjder över ellipsoiden</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>computed with: {geoid}</source>
      <translation>beräknat med: {geoid}</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>not used here</source>
      <translation>används inte här</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>none: the geoid height is taken as 0</source>
      <translation>ingen: geoidhöjden sätts till 0</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>Height network</source>
      <translation>Höjdnät</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>Height system</source>
      <translation>Höjdsystem</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>Origin of the control points</source>
      <translation>Utgångspunkternas ursprung</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>a constant geoid height of {height}</source>
      <translation>konstant geoidhöjd {height}</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>Reductions</source>
      <translation>Reduktioner</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>Baselines' covariances</source>
      <translation>Baslinjernas kovarianser</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>centring and antenna height are added</source>
      <translation>centrering och antennhöjd läggs till</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>Reweighting</source>
      <translation>Omviktning</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>Tests</source>
      <translation>Tester</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>risk 5 %, power 80 %, with the a priori uncertainties</source>
      <translation>risknivå 5 %, styrka 80 %, med osäkerheterna a priori</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>robust estimation: large residuals get less weight, and the tests do not hold</source>
      <translation>robust skattning: stora förbättringar ger sänkt vikt, och testerna gäller inte</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>flag only</source>
      <translation>endast flaggning</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>exclude the observations of a mistake only if it is certain, and |w| &gt; {limit:g}</source>
      <translation>uteslut ett fels mätningar bara om felet är säkert och |w| &gt; {limit:g}</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>exclude the observations of each mistake, and then one by one while |w| &gt; {limit:g}</source>
      <translation>uteslut varje fels mätningar, och sedan en i taget så länge |w| &gt; {limit:g}</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>as given in the input</source>
      <translation>enligt indata</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>as given in the input, and else: {model}</source>
      <translation>enligt indata, och annars: {model}</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>A priori uncertainties</source>
      <translation>Osäkerheter a priori</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>direction {u:g} mgon in one set</source>
      <translation>riktning {u:g} mgon i en helsats</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>zenith angle {u:g} mgon in one set</source>
      <translation>zenitvinkel {u:g} mgon i en helsats</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>distance {a:g} mm + {b:g} ppm</source>
      <translation>längd {a:g} mm + {b:g} ppm</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>levelling {u:g} mm/√km</source>
      <translation>avvägning {u:g} mm/√km</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>{text} in single runs</source>
      <translation>{text} med enkelavvägda tåg</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>baselines {a:g} mm + {b:g} ppm horizontally and {c:g} mm + {d:g} ppm vertically</source>
      <translation>baslinjer {a:g} mm + {b:g} ppm i plan och {c:g} mm + {d:g} ppm i höjd</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>centring {u:g} mm</source>
      <translation>centrering {u:g} mm</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>antenna height {u:g} mm</source>
      <translation>antennhöjd {u:g} mm</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>curvature and refraction (κ = {refraction:g})</source>
      <translation>jordkrökning och refraktion (κ = {refraction:g})</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>to a local system that is true to scale at the height {level:.1f} m</source>
      <translation>till ett lokalt system som är skalriktigt på höjden {level:.1f} m</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>to the ellipsoid and the map projection</source>
      <translation>till ellipsoiden och kartprojektionen</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/settings.py" />
      <source>points with no height lie at {height:g} m</source>
      <translation>punkter utan höjd ligger på {height:g} m</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>Standard uncertainty. That of an observation is a priori: assumed before the adjustment, and the ground for its weight.</source>
      <translation>Standardosäkerhet. För en mätning är den antagen före utjämningen (a priori), och ligger till grund för vikten.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>Residual: the adjusted value less the measured one.</source>
      <translation>Förbättring: det utjämnade värdet minus det mätta.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>How many more observations there are than are needed, written f.</source>
      <translation>Hur många fler mätningar det finns än som behövs, betecknat f.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>Standard uncertainty of unit weight. It is near 1 if the measurements are as good as was assumed. The points' uncertainties are scaled by it.</source>
      <translation>Viktsenhetens standardosäkerhet. Den är nära 1 om mätningarna är så bra som antogs. Punkternas osäkerheter skalas med den.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>Redundancy: the share of an error that shows in the residual. At 0 nothing is checked. The network's k is the degrees of freedom over the number of observations.</source>
      <translation>k-tal (kontrollerbarhet): den andel av ett fel som syns i förbättringen. Vid 0 kontrolleras ingenting. Nätets k-tal är frihetsgraderna genom antalet mätningar.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>Standardised residual: v over its own standard uncertainty. An observation is flagged if |w| is above {limit}, which chance alone gives one in twenty.</source>
      <translation>Standardiserad förbättring: v dividerad med sin egen standardosäkerhet. En mätning flaggas om |w| är över {limit}, vilket slumpen ensam ger var tjugonde.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>The search for gross errors by the largest |w|, one at a time.</source>
      <translation>Sökning efter grova fel med hjälp av största |w|, ett i taget.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>Smallest detectable error (internal reliability): the smallest gross error that the tests find four times in five.</source>
      <translation>Minsta upptäckbara fel (inre tillförlitlighet): det minsta grova fel som testerna hittar fyra gånger av fem.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>External reliability: how much an undetected error of that size moves the adjusted value.</source>
      <translation>Yttre tillförlitlighet: hur mycket ett oupptäckt fel av den storleken ändrar det utjämnade värdet.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>Standard uncertainty of the adjusted value.</source>
      <translation>Det utjämnade värdets standardosäkerhet.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>A baseline's north, east and up, in the horizon at its middle. It is tested as a whole. Its k is the mean of its three components', and its MUF and YT are the largest.</source>
      <translation>En baslinjes norr, öst och upp, i horisonten vid dess mitt. Den testas som en helhet. Dess k-tal är medelvärdet för de tre komponenterna, och MUF och YT är de största.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>A point's standard uncertainty in north, in east, and in both together.</source>
      <translation>En punkts standardosäkerhet i norr, i öst och i plan.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>A point's standard uncertainty in height.</source>
      <translation>En punkts standardosäkerhet i höjd.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>The standard ellipse: its semi-axes in mm, and the bearing of the longer in gon. It covers 39 %; {factor} times larger it covers 95 %.</source>
      <translation>Osäkerhetsellipsen: halvaxlarna i mm, och den längres bäring i gon. Dess täckningsgrad är 39 %; förstorad {factor} gånger täcker den 95 %.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>chapter {number}</source>
      <translation>kapitel {number}</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>The standard uncertainty of an adjusted distance between neighbouring points.</source>
      <translation>Standardosäkerheten i ett utjämnat avstånd mellan grannpunkter.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>Misclosure</source>
      <translation>Slutningsfel</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>By how much a loop, or a line between known points, fails to close.</source>
      <translation>Hur mycket som fattas för att en slinga, eller ett tåg mellan kända punkter, ska gå ihop.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>appendix {letter}</source>
      <translation>bilaga {letter}</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>The three levels of tolerance. At least two thirds should lie within I, 95 % within II, and all within III.</source>
      <translation>Trenivåprincipens toleranser. Minst två tredjedelar bör ligga inom I, 95 % inom II och alla inom III.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>The control points only place the network and put no strain on it, so the measurements alone are tested. In a fixed adjustment they are held.</source>
      <translation>Utgångspunkterna bara placerar nätet och utövar inget tvång, så att enbart mätningarna testas. I en fast utjämning hålls de fasta.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>In how many ways the network could be moved without changing any observation.</source>
      <translation>På hur många sätt nätet kunde flyttas utan att någon mätning ändras.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>Helmert, unitary</source>
      <translation>Helmert, unitär</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>A Helmert fit shifts, turns and scales. A unitary fit keeps the scale.</source>
      <translation>En Helmertinpassning flyttar, vrider och skalar. En unitär inpassning behåller skalan.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>A control point's test quotient: its misfit when it is left out of the fit, against the scatter of the others.</source>
      <translation>En utgångspunkts testkvot: dess avvikelse när den lämnas utanför inpassningen, mot de övrigas spridning.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>The control points are good enough if u0 of the fixed adjustment is at most {factor} times that of the free one.</source>
      <translation>Utgångspunkterna duger om u0 i den fasta utjämningen är högst {factor} gånger u0 i den fria.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>The control points are good enough if u0 of the fit is below the free network's local uncertainty.</source>
      <translation>Utgångspunkterna duger om inpassningens u0 är mindre än det fria nätets lokala lägesosäkerhet.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>The standard uncertainty of a levelled line of 1 km.</source>
      <translation>Standardosäkerheten i ett avvägningståg på 1 km.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>table {number}</source>
      <translation>tabell {number}</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>Those of a session that follow from its other baselines.</source>
      <translation>De i en session som följer av dess övriga baslinjer.</translation>
    </message>
    <message>
      <location filename="../plugin/network/report/terms.py" />
      <source>Parts per million: mm per km.</source>
      <translation>Miljondelar: mm per km.</translation>
    </message>
    <message>
      <location filename="../plugin/network/result_parameters.py" />
      <source>Outcome of the whole: passed, warning or failed</source>
      <translation>Utfall för helheten: passed, warning eller failed</translation>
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
      <source>Datum</source>
      <translation>Datumpunkt</translation>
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
      <source>New, sketched: no position</source>
      <translation>Ny, skissad: saknar planläge</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>Standard ellipse, 39 %</source>
      <translation>Osäkerhetsellips, 39 %</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>|w| above {limit:g}</source>
      <translation>|w| över {limit:g}</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>Residual</source>
      <comment>legend</comment>
      <translation>Förbättring</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>Height residual, up is north</source>
      <translation>Förbättring i höjd, uppåt är norr</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>In height: {title}</source>
      <translation>I höjd: {title}</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>Not flagged</source>
      <translation>Inte flaggad</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>|w| 1.96 to {limit:g}: flagged, as many are</source>
      <translation>|w| 1.96 till {limit:g}: flaggad, som många andra</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>|w| {low:g} to {high:g}</source>
      <translation>|w| {low:g} till {high:g}</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>|w| 1.96 to 3: flagged</source>
      <translation>|w| 1.96 till 3: flaggad</translation>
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
      <source>k 0.5 or more</source>
      <translation>k 0.5 eller mer</translation>
    </message>
    <message>
      <location filename="../plugin/network/styles.py" />
      <source>k 0.3 to 0.5</source>
      <translation>k 0.3 till 0.5</translation>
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
      <translation>Nybestämd</translation>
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
      <location filename="../plugin/project/auxiliary.py" />
      <source>The labels that were moved by hand cannot be converted: {why}</source>
      <translation>Etiketterna som flyttats för hand kan inte transformeras: {why}</translation>
    </message>
    <message>
      <location filename="../plugin/project/conversion.py" />
      <source>The project has no layer {names}.</source>
      <translation>Projektet har inget lager {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/project/conversion.py" />
      <source>No layer of the project could be converted. {why}</source>
      <translation>Inget av projektets lager kunde transformeras. {why}</translation>
    </message>
    <message>
      <location filename="../plugin/project/conversion.py" />
      <source>Paths to other files</source>
      <translation>Sökvägar till andra filer</translation>
    </message>
    <message>
      <location filename="../plugin/project/conversion.py" />
      <source>Lead to the same files</source>
      <translation>Leder till samma filer</translation>
    </message>
    <message>
      <location filename="../plugin/project/conversion.py" />
      <source>Annotations</source>
      <translation>Anteckningar</translation>
    </message>
    <message>
      <location filename="../plugin/project/conversion.py" />
      <source>It is computed from other layers.</source>
      <translation>Det beräknas ur andra lager.</translation>
    </message>
    <message>
      <location filename="../plugin/project/conversion.py" />
      <source>Its style reads {name} in another unit or sense than it is converted in.</source>
      <translation>Lagrets stil läser {name} i en annan enhet eller riktning än fältet transformeras i.</translation>
    </message>
    <message>
      <location filename="../plugin/project/conversion.py" />
      <source>'{name}' is computed from both converted layers and {names}. Check it.</source>
      <translation>'{name}' beräknas ur både transformerade lager och {names}. Kontrollera det.</translation>
    </message>
    <message>
      <location filename="../plugin/project/conversion.py" />
      <source>Labels and symbols placed by hand</source>
      <translation>Etiketter och symboler som placerats för hand</translation>
    </message>
    <message>
      <location filename="../plugin/project/conversion.py" />
      <source>'{name}': what was placed by hand could not be converted for {features}. Place it anew.</source>
      <translation>'{name}': det som placerats för hand kunde inte transformeras för {features}. Placera det på nytt.</translation>
    </message>
    <message>
      <location filename="../plugin/project/data.py" />
      <source>'{name}' cannot be opened.</source>
      <translation>'{name}' kan inte öppnas.</translation>
    </message>
    <message>
      <location filename="../plugin/project/data.py" />
      <source>'{name}' now reads a copy. The database is not changed.</source>
      <translation>'{name}' läser nu en kopia. Databasen ändras inte.</translation>
    </message>
    <message>
      <location filename="../plugin/project/data.py" />
      <source>'{name}': the filter {filter} gave {before} rows, and gives {after} in the GeoPackage, where SQL differs. All rows are converted; rewrite the filter.</source>
      <translation>'{name}': filtret {filter} gav {before} rader, och ger {after} i GeoPackage-filen, där SQL är annorlunda. Alla rader är transformerade; skriv om filtret.</translation>
    </message>
    <message>
      <location filename="../plugin/project/data.py" />
      <source>{why} It is passed through as it is.</source>
      <translation>{why} Det följer med som det är.</translation>
    </message>
    <message>
      <location filename="../plugin/project/document.py" />
      <source>{path} cannot be read as a QGIS project: {why}</source>
      <translation>{path} kan inte läsas som ett QGIS-projekt: {why}</translation>
    </message>
    <message>
      <location filename="../plugin/project/document.py" />
      <source>{path} is not a QGIS project.</source>
      <translation>{path} är inget QGIS-projekt.</translation>
    </message>
    <message>
      <location filename="../plugin/project/document.py" />
      <source>{path} was saved by QGIS 2. Open it and save a copy first.</source>
      <translation>{path} sparades av QGIS 2. Öppna det och spara en kopia först.</translation>
    </message>
    <message>
      <location filename="../plugin/project/document.py" />
      <source>The open project cannot be copied: {why}</source>
      <translation>Det öppna projektet kan inte kopieras: {why}</translation>
    </message>
    <message>
      <location filename="../plugin/project/fields.py" />
      <source>The style takes a position or an angle from the virtual field {field}, which is {expression}. Name the fields in that, or change it by hand.</source>
      <translation>Stilen hämtar ett läge eller en vinkel ur det virtuella fältet {field}, som är {expression}. Ange fälten i det, eller ändra det för hand.</translation>
    </message>
    <message>
      <location filename="../plugin/project/layers.py" />
      <source>It was to be left as it is.</source>
      <translation>Det skulle lämnas som det är.</translation>
    </message>
    <message>
      <location filename="../plugin/project/layers.py" />
      <source>It belongs to another project. Convert that too, and embed it anew.</source>
      <translation>Det hör till ett annat projekt. Transformera även det, och bädda in på nytt.</translation>
    </message>
    <message>
      <location filename="../plugin/project/layers.py" />
      <source>It is a web service.</source>
      <translation>Det är en webbtjänst.</translation>
    </message>
    <message>
      <location filename="../plugin/project/layers.py" />
      <source>It is a web service, which the model cannot move.</source>
      <translation>Det är en webbtjänst, som modellen inte kan flytta.</translation>
    </message>
    <message>
      <location filename="../plugin/project/layers.py" />
      <source>It is a temporary layer, and has no features here.</source>
      <translation>Det är ett tillfälligt lager, och har inga objekt här.</translation>
    </message>
    <message>
      <location filename="../plugin/project/layers.py" />
      <source>It is in the new system already, {crs}.</source>
      <translation>Det ligger redan i det nya systemet, {crs}.</translation>
    </message>
    <message>
      <location filename="../plugin/project/layers.py" />
      <source>It is in another system, {crs}.</source>
      <translation>Det ligger i ett annat system, {crs}.</translation>
    </message>
    <message>
      <location filename="../plugin/project/layers.py" />
      <source>Its file {path} is missing.</source>
      <translation>Dess fil {path} saknas.</translation>
    </message>
    <message>
      <location filename="../plugin/project/layers.py" />
      <source>Data of its kind ({provider}) cannot be converted.</source>
      <translation>Data av det slaget ({provider}) kan inte transformeras.</translation>
    </message>
    <message>
      <location filename="../plugin/project/layers.py" />
      <source>'{name}' is passed through as it is. {why}</source>
      <translation>'{name}' följer med som det är. {why}</translation>
    </message>
    <message>
      <location filename="../plugin/project/ledger.py" />
      <source>Kept as it was</source>
      <translation>Behållet som det var</translation>
    </message>
    <message>
      <location filename="../plugin/project/ledger.py" />
      <source>Copied unchanged</source>
      <translation>Kopierat oförändrat</translation>
    </message>
    <message>
      <location filename="../plugin/project/ledger.py" />
      <source>Passed through</source>
      <translation>Följer med orört</translation>
    </message>
    <message>
      <location filename="../plugin/project/ledger.py" />
      <source>Not converted; see the warnings</source>
      <translation>Inte transformerat; se varningarna</translation>
    </message>
    <message>
      <location filename="../plugin/project/ledger.py" />
      <source>Groups in the layer tree</source>
      <translation>Grupper i lagerträdet</translation>
    </message>
    <message>
      <location filename="../plugin/project/ledger.py" />
      <source>Relations</source>
      <translation>Relationer</translation>
    </message>
    <message>
      <location filename="../plugin/project/ledger.py" />
      <source>Joins</source>
      <translation>Sammanlänkningar</translation>
    </message>
    <message>
      <location filename="../plugin/project/ledger.py" />
      <source>Virtual fields</source>
      <translation>Virtuella fält</translation>
    </message>
    <message>
      <location filename="../plugin/project/ledger.py" />
      <source>Value relations</source>
      <translation>Värderelationer</translation>
    </message>
    <message>
      <location filename="../plugin/project/ledger.py" />
      <source>Forms of their own</source>
      <translation>Egna formulär</translation>
    </message>
    <message>
      <location filename="../plugin/project/ledger.py" />
      <source>Styles</source>
      <translation>Stilar</translation>
    </message>
    <message>
      <location filename="../plugin/project/ledger.py" />
      <source>Map themes</source>
      <translation>Kartteman</translation>
    </message>
    <message>
      <location filename="../plugin/project/ledger.py" />
      <source>Snapping settings</source>
      <translation>Inställningar för snappning</translation>
    </message>
    <message>
      <location filename="../plugin/project/ledger.py" />
      <source>Layouts</source>
      <translation>Layouter</translation>
    </message>
    <message>
      <location filename="../plugin/project/ledger.py" />
      <source>Atlases</source>
      <translation>Atlaser</translation>
    </message>
    <message>
      <location filename="../plugin/project/ledger.py" />
      <source>Files attached to the project</source>
      <translation>Filer som är bifogade projektet</translation>
    </message>
    <message>
      <location filename="../plugin/project/ledger.py" />
      <source>The project's layers</source>
      <translation>Projektets lager</translation>
    </message>
    <message>
      <location filename="../plugin/project/ledger.py" />
      <source>Where or why</source>
      <translation>Var eller varför</translation>
    </message>
    <message>
      <location filename="../plugin/project/ledger.py" />
      <source>The rest of the project</source>
      <translation>Resten av projektet</translation>
    </message>
    <message>
      <location filename="../plugin/project/ledger.py" />
      <source>Part</source>
      <translation>Del</translation>
    </message>
    <message>
      <location filename="../plugin/project/ledger.py" />
      <source>How many</source>
      <translation>Antal</translation>
    </message>
    <message>
      <location filename="../plugin/project/leftovers.py" />
      <source>The project's variables and macros</source>
      <translation>Projektets variabler och makron</translation>
    </message>
    <message>
      <location filename="../plugin/project/leftovers.py" />
      <source>It takes pictures from a field. Paths there that are relative to the project need the new project to lie beside the old one.</source>
      <translation>Bilder hämtas ur ett fält. Sökvägar där som är relativa till projektet kräver att det nya projektet ligger i samma mapp som det gamla.</translation>
    </message>
    <message>
      <location filename="../plugin/project/leftovers.py" />
      <source>The project's part &lt;{part}&gt; still has the old CRS.</source>
      <translation>Projektets del &lt;{part}&gt; har kvar det gamla koordinatsystemet.</translation>
    </message>
    <message>
      <location filename="../plugin/project/leftovers.py" />
      <source>The project names a height system. Check it under its properties.</source>
      <translation>Projektet anger ett höjdsystem. Kontrollera det under projektets egenskaper.</translation>
    </message>
    <message>
      <location filename="../plugin/project/leftovers.py" />
      <source>This seems to hold old coordinates or the old CRS, and is not converted: {text}</source>
      <translation>Detta verkar innehålla gamla koordinater eller det gamla koordinatsystemet, och transformeras inte: {text}</translation>
    </message>
    <message>
      <location filename="../plugin/project/leftovers.py" />
      <source>Expressions with coordinates</source>
      <translation>Uttryck med koordinater</translation>
    </message>
    <message>
      <location filename="../plugin/project/leftovers.py" />
      <source>Its query makes geometry of its own. It is right only if the fields that it uses are named as coordinates.</source>
      <translation>Dess fråga skapar egen geometri. Den blir rätt bara om fälten som den använder anges som koordinater.</translation>
    </message>
    <message>
      <location filename="../plugin/project/old_system.py" />
      <source>A coordinate is no number.</source>
      <translation>En koordinat är inget tal.</translation>
    </message>
    <message>
      <location filename="../plugin/project/own_entries.py" />
      <source>The panel's transformation</source>
      <translation>Panelens transformation</translation>
    </message>
    <message>
      <location filename="../plugin/project/own_entries.py" />
      <source>Stays in the old project</source>
      <translation>Stannar i det gamla projektet</translation>
    </message>
    <message>
      <location filename="../plugin/project/places.py" />
      <source>The project's CRS</source>
      <translation>Projektets koordinatsystem</translation>
    </message>
    <message>
      <location filename="../plugin/project/places.py" />
      <source>Map views</source>
      <translation>Kartvyer</translation>
    </message>
    <message>
      <location filename="../plugin/project/places.py" />
      <source>Bookmarks</source>
      <translation>Bokmärken</translation>
    </message>
    <message>
      <location filename="../plugin/project/places.py" />
      <source>Maps in layouts</source>
      <translation>Kartor i layouter</translation>
    </message>
    <message>
      <location filename="../plugin/project/places.py" />
      <source>Grids in layouts</source>
      <translation>Rutnät i layouter</translation>
    </message>
    <message>
      <location filename="../plugin/project/places.py" />
      <source>The layout map '{name}' takes its extent from fields or expressions. Check that they give the new coordinates.</source>
      <translation>Layoutkartan '{name}' hämtar sin utbredning ur fält eller uttryck. Kontrollera att de ger de nya koordinaterna.</translation>
    </message>
    <message>
      <location filename="../plugin/project/places.py" />
      <source>Elevation profiles</source>
      <translation>Höjdprofiler</translation>
    </message>
    <message>
      <location filename="../plugin/project/places.py" />
      <source>3D views</source>
      <translation>3D-vyer</translation>
    </message>
    <message>
      <location filename="../plugin/project/places.py" />
      <source>The 3D view '{name}' is not converted. Make it anew.</source>
      <translation>3D-vyn '{name}' transformeras inte. Skapa den på nytt.</translation>
    </message>
    <message>
      <location filename="../plugin/project/places.py" />
      <source>{part}: '{name}' stays in the old system, {crs}. {why}</source>
      <translation>{part}: '{name}' blir kvar i det gamla systemet, {crs}. {why}</translation>
    </message>
    <message>
      <location filename="../plugin/raster/conversion.py" />
      <source>'{name}' could not be converted: {problem}</source>
      <translation>'{name}' kunde inte transformeras: {problem}</translation>
    </message>
    <message>
      <location filename="../plugin/raster/conversion.py" />
      <source>Its values are taken for heights in metres, and changed. If they are something else, set 'The raster holds'.</source>
      <translation>Värdena tolkas som höjder i meter och ändras. Om de är något annat, ställ in 'Rastret innehåller'.</translation>
    </message>
    <message>
      <location filename="../plugin/raster/conversion.py" />
      <source>Its values are classes, which this resampling mixes into others.</source>
      <translation>Värdena är klasser, som denna omsampling blandar till andra.</translation>
    </message>
    <message>
      <location filename="../plugin/raster/conversion.py" />
      <source>Its whole numbers are stored as decimals, so that no height is rounded.</source>
      <translation>Heltalen lagras som decimaltal, så att ingen höjd avrundas.</translation>
    </message>
    <message>
      <location filename="../plugin/raster/conversion.py" />
      <source>{width} × {height} pixels</source>
      <translation>{width} × {height} pixlar</translation>
    </message>
    <message>
      <location filename="../plugin/raster/conversion.py" />
      <source>None</source>
      <translation>Ingen</translation>
    </message>
    <message>
      <location filename="../plugin/raster/conversion.py" />
      <source>Values</source>
      <translation>Värden</translation>
    </message>
    <message>
      <location filename="../plugin/raster/conversion.py" />
      <source>Changed as heights</source>
      <translation>Ändrade som höjder</translation>
    </message>
    <message>
      <location filename="../plugin/raster/conversion.py" />
      <source>Kept</source>
      <translation>Behållen</translation>
    </message>
    <message>
      <location filename="../plugin/raster/conversion.py" />
      <source>Compression</source>
      <translation>Komprimering</translation>
    </message>
    <message>
      <location filename="../plugin/raster/conversion.py" />
      <source>'{name}' is no elevation model: that has one band, in m, dm, cm, mm or ft.</source>
      <translation>'{name}' är inget höjdraster: ett sådant har ett band, i m, dm, cm, mm eller ft.</translation>
    </message>
    <message>
      <location filename="../plugin/raster/conversion.py" />
      <source>'{name}' is not taken for an elevation model, so a height model cannot change it. If it is one, set 'The raster holds' to heights.</source>
      <translation>'{name}' tolkas inte som ett höjdraster, så en höjdtransformation kan inte ändra det. Om det är ett, sätt 'Rastret innehåller' till höjder.</translation>
    </message>
    <message>
      <location filename="../plugin/raster/conversion.py" />
      <source>Its values are not changed as heights. If they should be, set 'The raster holds' to heights.</source>
      <translation>Värdena ändras inte som höjder. Om de ska det, sätt 'Rastret innehåller' till höjder.</translation>
    </message>
    <message>
      <location filename="../plugin/raster/conversion.py" />
      <source>The value {value:g} is taken as no data.</source>
      <translation>Värdet {value:g} tolkas som nodata.</translation>
    </message>
    <message>
      <location filename="../plugin/raster/conversion.py" />
      <source>In a 3D fit the position depends on the height. The raster is placed as at {level:.1f} m; ground 10 m from that lands {pixels:.3f} pixels off.</source>
      <translation>I en 3D-inpassning beror läget på höjden. Rastret placeras som på {level:.1f} m; mark 10 m därifrån hamnar {pixels:.3f} pixlar fel.</translation>
    </message>
    <message>
      <location filename="../plugin/raster/conversion.py" />
      <source>These are taken as no data too: {values}.</source>
      <translation>Även dessa tolkas som nodata: {values}.</translation>
    </message>
    <message>
      <location filename="../plugin/raster/conversion.py" />
      <source>It has heights outside the area of the model. Clip it first.</source>
      <translation>Det har höjder utanför modellens område. Klipp det först.</translation>
    </message>
    <message>
      <location filename="../plugin/raster/conversion.py" />
      <source>{error:.3f} pixels</source>
      <translation>{error:.3f} pixlar</translation>
    </message>
    <message>
      <location filename="../plugin/raster/conversion.py" />
      <source>Some pixels lie up to {error:.2f} pixels off, where the model jumps or folds. A gap is filled from its nearest edge.</source>
      <translation>Vissa pixlar ligger upp till {error:.2f} pixlar fel, där modellen gör språng eller ger överlapp. Ett glapp fylls från sin närmaste kant.</translation>
    </message>
    <message>
      <location filename="../plugin/raster/pixel_map.py" />
      <source>The model stretches '{name}' beyond reason. The raster probably reaches too far outside the control points.</source>
      <translation>Modellen töjer '{name}' orimligt. Rastret når troligen för långt utanför passpunkterna.</translation>
    </message>
    <message>
      <location filename="../plugin/raster/resampling.py" />
      <source>This QGIS has GDAL {version}, which does not place a raster's pixels exactly enough. Use a QGIS with GDAL 3.6 or later.</source>
      <translation>Detta QGIS har GDAL {version}, som inte placerar ett rasters pixlar tillräckligt exakt. Använd ett QGIS med GDAL 3.6 eller senare.</translation>
    </message>
    <message>
      <location filename="../plugin/raster/source.py" />
      <source>'{name}' holds several rasters, or none. Choose one as a layer.</source>
      <translation>'{name}' innehåller flera raster, eller inget. Välj ett som lager.</translation>
    </message>
    <message>
      <location filename="../plugin/raster/source.py" />
      <source>The bands of '{name}' differ in data type or no-data value, which a GeoTIFF cannot hold. Convert them one at a time.</source>
      <translation>Banden i '{name}' har olika datatyp eller nodata-värde, vilket en GeoTIFF inte kan lagra. Transformera dem ett i taget.</translation>
    </message>
    <message>
      <location filename="../plugin/raster/source.py" />
      <source>'{name}' has no georeference: no position in the file, no world file, and not three ground control points. Place it with the Georeferencer first.</source>
      <translation>'{name}' saknar georeferens: inget läge i filen, ingen world-fil och inte tre passpunkter. Placera det först med Georefereraren.</translation>
    </message>
    <message>
      <location filename="../plugin/raster/source.py" />
      <source>The ground control points of '{name}' lie on a line.</source>
      <translation>Passpunkterna i '{name}' ligger på en linje.</translation>
    </message>
    <message>
      <location filename="../plugin/raster/target.py" />
      <source>It is compressed with JPEG once more, which changes the colours a little. Lossless compression avoids that, in a larger file.</source>
      <translation>Det komprimeras med JPEG en gång till, vilket ändrar färgerna något. Förlustfri komprimering undviker det, i en större fil.</translation>
    </message>
    <message>
      <location filename="../plugin/raster/target.py" />
      <source>A GeoTIFF cannot hold its palette. Only the layer's style keeps it.</source>
      <translation>En GeoTIFF kan inte lagra dess palett. Den finns kvar bara i lagrets stil.</translation>
    </message>
    <message>
      <location filename="../plugin/raster/target.py" />
      <source>A GeoTIFF's palette has no transparency. Only the layer's style keeps it.</source>
      <translation>En GeoTIFF-palett saknar genomskinlighet. Den finns kvar bara i lagrets stil.</translation>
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
      <source>Choose at least one layer.</source>
      <translation>Välj minst ett lager.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/input_layer.py" />
      <source>{path} holds several layers. Name each as {path}|layername=...</source>
      <translation>{path} innehåller flera lager. Ange vart och ett som {path}|layername=...</translation>
    </message>
    <message>
      <location filename="../plugin/reading/layer_cells.py" />
      <source>{title}: QGIS cannot read the letters in '{text}'. Set the layer's encoding, which is often windows-1252.</source>
      <translation>{title}: QGIS kan inte läsa bokstäverna i '{text}'. Ange lagrets teckenkodning, som ofta är windows-1252.</translation>
    </message>
    <message>
      <location filename="../plugin/reading/layer_cells.py" />
      <source>Rows that are only sketched, and have no position</source>
      <translation>Rader som bara är skissade och saknar planläge</translation>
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
      <source>{title}: coordinates that were not adjusted are read from {names}.</source>
      <translation>{title}: koordinater som inte utjämnades läses från {names}.</translation>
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
      <location filename="../plugin/relations/building.py" />
      <source>Give exactly one of: {ways}. 'Chain models' joins several.</source>
      <translation>Ange exakt ett av: {ways}. 'Kedja modeller' fogar samman flera.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/building.py" />
      <source>With no check point, a mistyped number or a wrong sign or axis order may go unnoticed. Try the model on a point that is known in both systems.</source>
      <translation>Utan kontrollpunkt kan ett felskrivet tal, fel tecken eller fel axelordning gå obemärkt förbi. Pröva modellen på en punkt som är känd i båda systemen.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/building.py" />
      <source>The check point goes to {found}, which is {miss:.4f} m from where it should.</source>
      <translation>Kontrollpunkten hamnar i {found}, vilket är {miss:.4f} m från rätt läge.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/building.py" />
      <source>Check the numbers, their signs and units, the axis order and the direction.</source>
      <translation>Kontrollera talen, deras tecken och enheter, axelordningen och riktningen.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/building.py" />
      <source>{name} does not say whether its values are added to the heights or subtracted, or says the opposite of what is chosen. See '{title}'.</source>
      <translation>{name} anger inte om värdena ska läggas till höjderna eller dras ifrån, eller anger motsatsen till det valda. Se '{title}'.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/building.py" />
      <source>{name} is for other CRSs: {cause}.</source>
      <translation>{name} gäller andra koordinatsystem: {cause}.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/building.py" />
      <source>If only its labels are wrong, tick '{title}'.</source>
      <translation>Om bara märkningen är fel, kryssa i '{title}'.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/building.py" />
      <source>It fits the other way round: see '{title}'.</source>
      <translation>Det passar åt andra hållet: se '{title}'.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/building.py" />
      <source>{name} covers {area}.</source>
      <translation>{name} täcker {area}.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/building.py" />
      <source>The grid goes from '{old}' to '{new}', which are taken as {start} and {end}.</source>
      <translation>Gridet går från '{old}' till '{new}', som tolkas som {start} och {end}.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/building.py" />
      <source>A direct projection is one projection, on the ellipsoid of {crs}.</source>
      <translation>En direktprojektion är en enda projektion, på ellipsoiden för {crs}.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/building.py" />
      <source>'{name}' is in {crs}, but the model takes {wanted}.</source>
      <translation>'{name}' är i {crs}, men modellen tar {wanted}.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/building.py" />
      <source>The shifts are taken as metres, and reach {most:g}.</source>
      <translation>Skiften tolkas som meter, och når {most:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/chaining.py" />
      <source>it has been applied already</source>
      <translation>den har redan använts</translation>
    </message>
    <message>
      <location filename="../plugin/relations/chaining.py" />
      <source>it takes {wanted}, and the points are then in {crs}</source>
      <translation>den tar {wanted}, och punkterna är då i {crs}</translation>
    </message>
    <message>
      <location filename="../plugin/relations/chaining.py" />
      <source>it lies nowhere near where the points then are</source>
      <translation>den ligger inte i närheten av där punkterna då är</translation>
    </message>
    <message>
      <location filename="../plugin/relations/chaining.py" />
      <source>{name} cannot be step {number}: {problem}. Are the models in the right order?</source>
      <translation>{name} kan inte vara steg {number}: {problem}. Står modellerna i rätt ordning?</translation>
    </message>
    <message>
      <location filename="../plugin/relations/ends.py" />
      <source>This relation changes only heights, so it cannot go from {source} to {target}. Give the plane system that the points are in, and chain it with a model in plane.</source>
      <translation>Sambandet ändrar bara höjder, så det kan inte gå från {source} till {target}. Ange det plansystem som punkterna är i, och kedja det med en modell i plan.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/ends.py" />
      <source>This relation works in latitude and longitude, which a local system lacks. Give '{title}'.</source>
      <translation>Sambandet räknar i latitud och longitud, som ett lokalt system saknar. Ange '{title}'.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/ends.py" />
      <source>Check its numbers, units and direction, and the two CRSs. If they are right, give a check point that shows it.</source>
      <translation>Kontrollera dess tal, enheter och riktning, och de två koordinatsystemen. Om de är rätt, ange en kontrollpunkt som visar det.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/ends.py" />
      <source>It would with another choice under '{title}'.</source>
      <translation>Det skulle det göra med ett annat val under '{title}'.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/ends.py" />
      <source>The relation does not lead from {source} to {target}. {cause}</source>
      <translation>Sambandet leder inte från {source} till {target}. {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/relations/ends.py" />
      <source>{title}: {crs} is unknown.</source>
      <translation>{title}: {crs} är okänt.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/grid_export.py" />
      <source>A grid is laid out in latitude and longitude, and the model's source is a local system with no CRS, which has none. Export it as tinshift, which needs no CRS, or make the model again with a CRS for the source.</source>
      <translation>Ett grid läggs ut i latitud och longitud, och modellens frånsystem är ett lokalt system utan koordinatsystem, som saknar sådana. Exportera den som tinshift, som inte behöver något, eller gör om modellen med ett koordinatsystem för frånsystemet.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/grid_export.py" />
      <source>A grid needs a CRS for the model's target too, and it has none.</source>
      <translation>Ett grid behöver ett koordinatsystem även för modellens tillsystem, och det saknas.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/grid_export.py" />
      <source>The source points do not lie in {source}.</source>
      <translation>Frånsystemets punkter ligger inte i {source}.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/grid_export.py" />
      <source>A grid of heights must end in .tif or .gtx; NTv2 holds none.</source>
      <translation>Ett höjdgrid måste sluta på .tif eller .gtx; NTv2 rymmer inga höjder.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/grid_export.py" />
      <source>A grid in plane must end in .gsb, for NTv2, or in .tif.</source>
      <translation>Ett grid i plan måste sluta på .gsb, för NTv2, eller på .tif.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/grid_export.py" />
      <source>{name} covers {area}, in {size:.1f} MB. Subgrids: {count}.</source>
      <translation>{name} täcker {area}. Antal delgrid: {count}. Storlek: {size:.1f} MB.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/grid_export.py" />
      <source>PROJ, reading the file, is within {error:.3f} mm of the model at {count} points.</source>
      <translation>När PROJ läser filen ligger resultatet inom {error:.3f} mm från modellen i {count} punkter.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/grid_export.py" />
      <source>The tolerance of {tolerance:g} mm is NOT met: the grid misses by {error:.1f} mm at north {north:.3f}, east {east:.3f}. The model bends too sharply there for a grid of at most {nodes} nodes. Trim its slivers, allow subgrids, choose a smaller extent, or export as tinshift.</source>
      <translation>Toleransen {tolerance:g} mm är INTE uppfylld: gridet avviker {error:.1f} mm vid norr {north:.3f}, öst {east:.3f}. Modellen böjer för tvärt där för ett grid med högst {nodes} noder. Ta bort dess smala trianglar, tillåt delgrid, välj en mindre utbredning, eller exportera som tinshift.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/grid_export.py" />
      <source>Outside the hull and the margin, the grid is up to {error:.1f} mm from the model. If there is data there, give a wider margin or an extent.</source>
      <translation>Utanför det konvexa höljet och marginalen avviker gridet upp till {error:.1f} mm från modellen. Om det finns data där, ange en bredare marginal eller en utbredning.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/grid_export.py" />
      <source>Run backwards, PROJ misses by up to {error:.1f} mm, where the shift takes a point across the grid's edge. For that direction, give a wider extent.</source>
      <translation>Baklänges avviker PROJ upp till {error:.1f} mm, där förskjutningen för en punkt över gridets kant. Ange en större utbredning för den riktningen.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/grid_export.py" />
      <source>Run backwards, PROJ misses by up to {error:.1f} mm, since it may then overlook a subgrid. For that direction, export with no subgrids.</source>
      <translation>Baklänges avviker PROJ upp till {error:.1f} mm, eftersom det då kan förbise ett delgrid. För den riktningen, exportera utan delgrid.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/grid_file.py" />
      <source>some of its shifts are no numbers, or far too large</source>
      <translation>några av förskjutningarna är inga tal, eller alldeles för stora</translation>
    </message>
    <message>
      <location filename="../plugin/relations/grid_file.py" />
      <source>Cannot read the grid {path}: {problem}.</source>
      <translation>Kan inte läsa gridet {path}: {problem}.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/grid_file.py" />
      <source>it is a tinshift file, which is used as a model just as it is</source>
      <translation>det är en tinshift-fil, som används som modell precis som den är</translation>
    </message>
    <message>
      <location filename="../plugin/relations/grid_file.py" />
      <source>it is not NTv2 in binary form, GeoTIFF or GTX</source>
      <translation>filen är inte NTv2 i binär form, GeoTIFF eller GTX</translation>
    </message>
    <message>
      <location filename="../plugin/relations/grid_file.py" />
      <source>{name} is damaged, or no grid: {cause}.</source>
      <translation>{name} är skadad, eller inget grid: {cause}.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/grid_file.py" />
      <source>it is not laid out in latitude and longitude</source>
      <translation>filen är inte utlagd i latitud och longitud</translation>
    </message>
    <message>
      <location filename="../plugin/relations/grid_file.py" />
      <source>its TYPE is '{kind}', which needs a pipeline of its own</source>
      <translation>dess TYPE är '{kind}', som kräver en egen pipeline</translation>
    </message>
    <message>
      <location filename="../plugin/relations/grid_file.py" />
      <source>it is made for {stated}, and {crs} rests on {own}</source>
      <translation>det är gjort för {stated}, och {crs} bygger på {own}</translation>
    </message>
    <message>
      <location filename="../plugin/relations/grid_file.py" />
      <source>it covers {area}, where {crs} is not used</source>
      <translation>det täcker {area}, där {crs} inte används</translation>
    </message>
    <message>
      <location filename="../plugin/relations/grid_file.py" />
      <source>it is a geoid, which takes heights above the ellipsoid</source>
      <translation>det är en geoid, som tar höjder över ellipsoiden</translation>
    </message>
    <message>
      <location filename="../plugin/relations/grid_file.py" />
      <source>it has heights in EPSG:{stated} where the CRS has EPSG:{own}</source>
      <translation>det har höjder i EPSG:{stated} där koordinatsystemet har EPSG:{own}</translation>
    </message>
    <message>
      <location filename="../plugin/relations/grid_file.py" />
      <source>latitudes {south:.4f}° to {north:.4f}° and longitudes {west:.4f}° to {east:.4f}°</source>
      <translation>latitud {south:.4f}° till {north:.4f}° och longitud {west:.4f}° till {east:.4f}°</translation>
    </message>
    <message>
      <location filename="../plugin/relations/height_areas.py" />
      <source>Choose the field of '{name}' that holds the shifts.</source>
      <translation>Välj det fält i '{name}' som innehåller skiften.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/height_areas.py" />
      <source>'{field}' holds no number</source>
      <translation>'{field}' innehåller inget tal</translation>
    </message>
    <message>
      <location filename="../plugin/relations/height_areas.py" />
      <source>it is not a valid polygon</source>
      <translation>det är ingen giltig polygon</translation>
    </message>
    <message>
      <location filename="../plugin/relations/height_areas.py" />
      <source>it overlaps feature {other}, which has another shift, at {place}</source>
      <translation>det överlappar objekt {other}, som har ett annat skift, vid {place}</translation>
    </message>
    <message>
      <location filename="../plugin/relations/height_areas.py" />
      <source>'{name}', feature {id}: {problem}.</source>
      <translation>'{name}', objekt {id}: {problem}.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/height_areas.py" />
      <source>'{name}' has no areas.</source>
      <translation>'{name}' har inga områden.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/height_areas.py" />
      <source>The areas leave gaps, in which points will be refused: at {places}.</source>
      <translation>Områdena lämnar glapp, där punkter kommer att avvisas: vid {places}.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/pipelines.py" />
      <source>The pipeline depends on the time. Begin it with +proj=set +v_4=YEAR.</source>
      <translation>Pipelinen beror av tiden. Inled den med +proj=set +v_4=ÅR.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/pipelines.py" />
      <source>PROJ has no inverse of this pipeline, and so the model has none.</source>
      <translation>PROJ har ingen invers till pipelinen, så modellen har ingen.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/pipelines.py" />
      <source>The pipeline moves no point that was tried. Give a check point.</source>
      <translation>Pipelinen flyttar ingen av de prövade punkterna. Ange en kontrollpunkt.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/pipelines.py" />
      <source>The pipeline changes heights too, but the model leaves them as they are. Tick '{title}' if they should change.</source>
      <translation>Pipelinen ändrar även höjder, men modellen lämnar dem som de är. Kryssa i '{title}' om de ska ändras.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/pipelines.py" />
      <source>The pipeline's grid {name} is not a file on this computer. Give its full path, and no @, which would let a point outside it pass unshifted.</source>
      <translation>Pipelinens grid {name} är ingen fil på den här datorn. Ange hela sökvägen, utan @, som skulle låta en punkt utanför gridet passera oförändrad.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/preview.py" />
      <source>Only a model that moves points in plane alone can be drawn on the fly.</source>
      <translation>Bara en modell som flyttar punkter enbart i plan kan ritas direkt i kartan.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/preview.py" />
      <source>Drawing on the fly needs a CRS for the model's target.</source>
      <translation>För att rita direkt i kartan behövs ett koordinatsystem för modellens tillsystem.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/preview.py" />
      <source>No layer of the project lies in the model's source system.</source>
      <translation>Inget lager i projektet ligger i modellens frånsystem.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/preview.py" />
      <source>The protected shapes are drawn as by the plain model.</source>
      <translation>De skyddade formerna ritas som med modellen utan skydd.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/preview.py" />
      <source>The model is too detailed to be drawn on the fly.</source>
      <translation>Modellen är för detaljerad för att ritas direkt i kartan.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/preview.py" />
      <source>The layers are drawn within {tolerance:g} mm of the model. What reaches more than {margin:.0f} m outside its triangles is not drawn.</source>
      <translation>Lagren ritas inom {tolerance:g} mm från modellen. Det som når mer än {margin:.0f} m utanför dess trianglar ritas inte.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/preview.py" />
      <source>This QGIS cannot draw through the model.</source>
      <translation>Denna QGIS kan inte rita genom modellen.</translation>
    </message>
    <message>
      <location filename="../plugin/relations/sides.py" />
      <source>{crs} is not in degrees from Greenwich.</source>
      <translation>{crs} är inte i grader från Greenwich.</translation>
    </message>
    <message>
      <location filename="../plugin/report/document.py" />
      <source>These are the worst. All {rows} rows are in appendix {letter}.</source>
      <translation>Dessa är de sämsta. Alla {rows} rader finns i bilaga {letter}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/document.py" />
      <source>The {rows} rows are in appendix {letter}.</source>
      <translation>De {rows} raderna finns i bilaga {letter}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/document.py" />
      <source>Appendix {letter}. {title}</source>
      <translation>Bilaga {letter}. {title}</translation>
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
      <source>Contents</source>
      <translation>Innehåll</translation>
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
      <location filename="../plugin/report/terms.py" />
      <source>Thesis on the deformation of fixed geometries in a change of reference system. KTH and Lantmäteriet.</source>
      <translation>Examensarbete om deformation av fasta geometrier vid byte av referenssystem. KTH och Lantmäteriet.</translation>
    </message>
    <message>
      <location filename="../plugin/report/terms.py" />
      <source>Terms and sources</source>
      <translation>Termer och källor</translation>
    </message>
    <message>
      <location filename="../plugin/report/terms.py" />
      <source>Term</source>
      <translation>Term</translation>
    </message>
    <message>
      <location filename="../plugin/report/terms.py" />
      <source>Meaning</source>
      <translation>Betydelse</translation>
    </message>
    <message>
      <location filename="../plugin/report/terms.py" />
      <source>Reference</source>
      <translation>Hänvisning</translation>
    </message>
    <message>
      <location filename="../plugin/styles/deformation.py" />
      <source>{span}: 10 m tilts by ≤ {mm:g} mm</source>
      <translation>{span}: 10 m lutar ≤ {mm:g} mm</translation>
    </message>
    <message>
      <location filename="../plugin/styles/deformation.py" />
      <source>{span}: 10 m walls differ by ≤ {mm:g} mm</source>
      <translation>{span}: väggar på 10 m skiljer ≤ {mm:g} mm</translation>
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
      <translation>På randen: extrapolerad</translation>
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
      <translation>Ger efter: inte stel</translation>
    </message>
    <message>
      <location filename="../plugin/styles/exaggeration.py" />
      <source>Ellipses</source>
      <comment>short</comment>
      <translation>Ellipser</translation>
    </message>
    <message>
      <location filename="../plugin/styles/exaggeration.py" />
      <source>Vectors</source>
      <translation>Vektorer</translation>
    </message>
    <message>
      <location filename="../plugin/styles/exaggeration.py" />
      <source>{kind}: {size}, drawn {factor}</source>
      <translation>{kind}: {size}, ritat {factor}</translation>
    </message>
    <message>
      <location filename="../plugin/styles/storing.py" />
      <source>This QGIS cannot open a GeoPackage with a % in its path. Rename it or its folder.</source>
      <translation>Denna QGIS kan inte öppna ett GeoPackage med % i sökvägen. Byt namn på filen eller mappen.</translation>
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
      <translation>Höjdtransformationen använder lägena i frånsystemet, och de här punkterna ligger mer än 10 m därifrån i tillsystemet: {names}.</translation>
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
      <location filename="../plugin/transform/fit_map.py" />
      <source>Residual</source>
      <comment>fit</comment>
      <translation>Restfel</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_map.py" />
      <source>North is up. A bar rises where the fitted height is above the target's, drawn {factor}.</source>
      <translation>Norr är uppåt. En stapel pekar uppåt där den inpassade höjden är högre än tillsystemets, ritad {factor}.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_map.py" />
      <source>North is up. Arrows go from the target points to the fitted ones, drawn {factor}.</source>
      <translation>Norr är uppåt. Pilarna går från punkterna i tillsystemet till de inpassade, ritade {factor}.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_map.py" />
      <source>The longest are cut short.</source>
      <translation>De längsta är avkortade.</translation>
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
      <source>The old network is distorted, so T holds each point against what its neighbours predict, and not against the fit. A large v that the neighbours share is no error. Flagged points come first.</source>
      <translation>Det gamla nätet är deformerat, så T jämför varje punkt med vad grannarna skattar, och inte med inpassningen. Ett stort v som grannarna delar är inget fel. Flaggade punkter står först.</translation>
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
      <source>Target = t + scale·Rx·Ry·Rz·source, on the axes X, Y, Z or east, north, height: the position vector convention, with exact rotations.</source>
      <translation>Till = t + skala·Rx·Ry·Rz·från, på axlarna X, Y, Z eller öst, norr, höjd: konventionen ”position vector”, med exakta rotationer.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>The shift is that at the control points' centroid.</source>
      <translation>Höjdskiftet gäller i passpunkternas tyngdpunkt.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>Data snooping against neighbours</source>
      <translation>Data-snooping mot grannarna</translation>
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
      <source>Map of the residuals</source>
      <translation>Karta över restfelen</translation>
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
      <source>Origin of the control points</source>
      <comment>fit</comment>
      <translation>Passpunkternas ursprung</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>The fit is not checked.</source>
      <translation>Inpassningen är inte kontrollerad.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>There is no redundancy, so a wrong control point would go unnoticed.</source>
      <translation>Överbestämningar saknas, så en felaktig passpunkt skulle inte märkas.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>The fit passes its tests.</source>
      <translation>Inpassningen klarar testerna.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>After the fit alone, the control points' coordinates scatter by {u0:.1f} mm.</source>
      <translation>Efter enbart inpassningen är spridningen i passpunkternas koordinater {u0:.1f} mm.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>The fit passes its tests, with remarks.</source>
      <translation>Inpassningen klarar testerna, med anmärkningar.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_report.py" />
      <source>Do not use the model yet.</source>
      <translation>Använd inte modellen ännu.</translation>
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
      <source>In mm and after the fit alone, the largest first.</source>
      <translation>I mm och efter enbart inpassningen, de största först.</translation>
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
      <source>Given coordinates</source>
      <translation>Givna koordinater</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_terms.py" />
      <source>Residual: the fitted point less the target point.</source>
      <translation>Restfel: den inpassade punkten minus punkten i tillsystemet.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_terms.py" />
      <source>The same misfit when the point is left out of the fit.</source>
      <translation>Samma avvikelse när punkten lämnas utanför inpassningen.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_terms.py" />
      <source>A control point's test quotient: its misfit when it is left out of the fit, against the scatter of the others.</source>
      <comment>fit</comment>
      <translation>En passpunkts testkvot: dess avvikelse när den lämnas utanför inpassningen, mot de övrigas spridning.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_terms.py" />
      <source>Standard uncertainty of unit weight: in a fit, that of one coordinate.</source>
      <translation>Viktsenhetens standardosäkerhet: i en inpassning den för en koordinat.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_terms.py" />
      <source>How many more coordinates there are than the fit needs.</source>
      <translation>Hur många fler koordinater det finns än inpassningen behöver.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_terms.py" />
      <source>Redundancy: the degrees of freedom over the number of coordinates.</source>
      <translation>k-tal (kontrollerbarhet): frihetsgraderna genom antalet koordinater.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_terms.py" />
      <source>The search for wrong control points by the largest T, one at a time.</source>
      <translation>Sökning efter felaktiga passpunkter med hjälp av största T, en i taget.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_terms.py" />
      <source>The scale of the Helmert fit, and its standard uncertainty.</source>
      <translation>Helmertinpassningens skala, och dess standardosäkerhet.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_terms.py" />
      <source>Residual model</source>
      <translation>Restfelsmodell</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_terms.py" />
      <source>Spreads what the fit leaves at the control points over the area between them.</source>
      <translation>Fördelar det som inpassningen lämnar kvar i passpunkterna över området mellan dem.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_terms.py" />
      <source>Hull</source>
      <translation>Konvext hölje</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_terms.py" />
      <source>The outline around the outermost control points. Beyond it the model extrapolates.</source>
      <translation>Konturen runt de yttersta passpunkterna, även kallad randen. Utanför den extrapolerar modellen.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_terms.py" />
      <source>Sliver</source>
      <translation>Smal triangel</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_terms.py" />
      <source>A triangle with an angle below 5 gon, in which interpolation is poor.</source>
      <translation>En triangel med en vinkel under 5 gon, där interpolationen blir dålig.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_terms.py" />
      <source>Cross-validation</source>
      <translation>Korsvalidering</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_terms.py" />
      <source>Each control point is left out in turn, and predicted from the others. That shows the error to expect between them.</source>
      <translation>Varje passpunkt utelämnas i tur och ordning och förutsägs ur de övriga. Det visar vilket fel som kan väntas mellan dem.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_terms.py" />
      <source>Root mean square.</source>
      <translation>Kvadratiskt medelvärde.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fit_terms.py" />
      <source>How far a square is from still being a square; for heights, how much it is tilted. Below 1 counts as undeformed.</source>
      <translation>Hur långt en kvadrat är från att fortfarande vara en kvadrat; för höjder hur mycket den lutar. Under 1 räknas som odeformerat.</translation>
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
      <location filename="../plugin/transform/fold_verdicts.py" />
      <source>To see the folds on the map, ask for the triangle layer, and give the model a new file name.</source>
      <translation>För att se överlappen på kartan, begär triangellagret och ge modellen ett nytt filnamn.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fold_verdicts.py" />
      <source>No model is written, since it would fold the map.</source>
      <translation>Ingen modell skrivs, eftersom den skulle ge överlapp i kartan.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fold_verdicts.py" />
      <source>Folds</source>
      <translation>Överlapp</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fold_verdicts.py" />
      <source>largest step {step:.3f} m</source>
      <translation>största språng {step:.3f} m</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fold_verdicts.py" />
      <source>Seams</source>
      <translation>Skarvar</translation>
    </message>
    <message>
      <location filename="../plugin/transform/fold_verdicts.py" />
      <source>no fold</source>
      <translation>inget överlapp</translation>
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
      <source>Step {number}</source>
      <translation>Steg {number}</translation>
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
      <location filename="../plugin/transform/model_facts.py" />
      <source>Stated from the target</source>
      <translation>Angivet från tillsystemet</translation>
    </message>
    <message>
      <location filename="../plugin/transform/model_facts.py" />
      <source>Stated as</source>
      <translation>Angivet som</translation>
    </message>
    <message>
      <location filename="../plugin/transform/model_facts.py" />
      <source>Known relation</source>
      <translation>Känt samband</translation>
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
      <translation>Uteslut en i taget, högst så många som HMK medger</translation>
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
      <translation>Ta bort smala trianglar längs randen</translation>
    </message>
    <message>
      <location filename="../plugin/transform/parameters.py" />
      <source>For the report: measure the deformation, and compare the residual models</source>
      <translation>Till rapporten: mät deformationen och jämför restfelsmodellerna</translation>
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
      <source>Extent in the source system, if not the model's</source>
      <translation>Utbredning i frånsystemet, om inte modellens</translation>
    </message>
    <message>
      <location filename="../plugin/transform/parameters.py" />
      <source>Ignore the layer's CRS</source>
      <translation>Ignorera lagrets koordinatsystem</translation>
    </message>
    <message>
      <location filename="../plugin/transform/placement.py" />
      <source>'{name}' lies beside the model, but would lie within it with north and east swapped. Check its axes.</source>
      <translation>'{name}' ligger vid sidan av modellen, men skulle ligga inom den om norr och öst kastades om. Kontrollera axlarna.</translation>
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
      <source>{cause} A height model applies in the plane system of its source points. Convert the heights before the plane, or fit them again with the new positions.</source>
      <translation>{cause} En höjdtransformation gäller i det plana system som dess frånpunkter har. Transformera höjderna före planläget, eller gör om inpassningen med de nya lägena.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/placement.py" />
      <source>'{name}' lies nowhere near the model. {cause} The layer is at north {at_north:.0f}, east {at_east:.0f}; the model is at north {south:.0f} to {north:.0f}, east {west:.0f} to {east:.0f} ({crs}).</source>
      <translation>'{name}' ligger långt från modellen. {cause} Lagret ligger vid norr {at_north:.0f}, öst {at_east:.0f}; modellen ligger vid norr {south:.0f} till {north:.0f}, öst {west:.0f} till {east:.0f} ({crs}).</translation>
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
      <translation>'{name}' {problem}. Antingen har det fel koordinatsystem, eller så är det redan transformerat. Om bara märkningen är fel, kryssa i '{title}'.</translation>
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
      <location filename="../plugin/transform/projector.py" />
      <source>PROJ cannot run the pipeline: {cause}</source>
      <translation>PROJ kan inte köra pipelinen: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/transform/reprojection_advice.py" />
      <source>Reprojecting first would fit much better, with u0 {with_it:.4f} m against {without:.4f} m. Switch on '{title}' (REPROJECT).</source>
      <translation>Inpassningen blir mycket bättre om punkterna omprojiceras först, med u0 {with_it:.4f} m mot {without:.4f} m. Slå på '{title}' (REPROJECT).</translation>
    </message>
    <message>
      <location filename="../plugin/transform/stand_ins.py" />
      <source>The model has no control points.</source>
      <translation>Modellen har inga passpunkter.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/stand_ins.py" />
      <source>The points kept in the project</source>
      <translation>Punkterna som sparats i projektet</translation>
    </message>
    <message>
      <location filename="../plugin/transform/styles.py" />
      <source>Height residual, up</source>
      <translation>Restfel i höjd, uppåt</translation>
    </message>
    <message>
      <location filename="../plugin/transform/styles.py" />
      <source>Height residual, down</source>
      <translation>Restfel i höjd, nedåt</translation>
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
      <translation>Överlappar</translation>
    </message>
    <message>
      <location filename="../plugin/transform/styles.py" />
      <source>Seam, mended</source>
      <translation>Skarv, lagad</translation>
    </message>
    <message>
      <location filename="../plugin/transform/systems.py" />
      <source>The model's CRS '{text}' is unknown to QGIS, and is taken as local.</source>
      <translation>Modellens koordinatsystem '{text}' är okänt för QGIS och behandlas som lokalt.</translation>
    </message>
    <message>
      <location filename="../plugin/transform/systems.py" />
      <source>The extent is empty.</source>
      <translation>Utbredningen är tom.</translation>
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
      <location filename="../ui/common/widgets.py" />
      <source>All files (*)</source>
      <translation>Alla filer (*)</translation>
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
      <location filename="../ui/epochs/page.py" />
      <source>The movement that is found four times in five, in the weakest direction</source>
      <translation>Den rörelse som upptäcks fyra gånger av fem, i den svagaste riktningen</translation>
    </message>
    <message>
      <location filename="../ui/epochs/page.py" />
      <source>A ticked point may be a reference point</source>
      <translation>En förbockad punkt får vara referenspunkt</translation>
    </message>
    <message>
      <location filename="../ui/epochs/page.py" />
      <source>ΔN (mm)</source>
      <translation>ΔN (mm)</translation>
    </message>
    <message>
      <location filename="../ui/epochs/page.py" />
      <source>ΔE (mm)</source>
      <translation>ΔE (mm)</translation>
    </message>
    <message>
      <location filename="../ui/epochs/page.py" />
      <source>ΔH (mm)</source>
      <translation>ΔH (mm)</translation>
    </message>
    <message>
      <location filename="../ui/epochs/page.py" />
      <source>Test value</source>
      <translation>Teststorhet</translation>
    </message>
    <message>
      <location filename="../ui/epochs/page.py" />
      <source>Detectable (mm)</source>
      <translation>Upptäckbar (mm)</translation>
    </message>
    <message>
      <location filename="../ui/epochs/page.py" />
      <source>t in height</source>
      <translation>t i höjd</translation>
    </message>
    <message>
      <location filename="../ui/epochs/page.py" />
      <source>Detectable in height (mm)</source>
      <translation>Upptäckbar i höjd (mm)</translation>
    </message>
    <message>
      <location filename="../ui/epochs/page.py" />
      <source>Stomnat: epochs</source>
      <translation>Stomnat: epoker</translation>
    </message>
    <message>
      <location filename="../ui/epochs/page.py" />
      <source>Observations, first</source>
      <translation>Mätningar, första</translation>
    </message>
    <message>
      <location filename="../ui/epochs/page.py" />
      <source>Observations, second</source>
      <translation>Mätningar, andra</translation>
    </message>
    <message>
      <location filename="../ui/epochs/page.py" />
      <source>Baselines, first</source>
      <translation>Baslinjer, första</translation>
    </message>
    <message>
      <location filename="../ui/epochs/page.py" />
      <source>Baselines, second</source>
      <translation>Baslinjer, andra</translation>
    </message>
    <message>
      <location filename="../ui/epochs/page.py" />
      <source>Geoid height (m)</source>
      <translation>Geoidhöjd (m)</translation>
    </message>
    <message>
      <location filename="../ui/epochs/page.py" />
      <source>Compare two jobs</source>
      <translation>Jämför två jobb</translation>
    </message>
    <message>
      <location filename="../ui/epochs/page.py" />
      <source>Compare layers</source>
      <translation>Jämför lager</translation>
    </message>
    <message>
      <location filename="../ui/epochs/page.py" />
      <source>Choose…</source>
      <translation>Välj…</translation>
    </message>
    <message>
      <location filename="../ui/epochs/page.py" />
      <source>No result yet. Choose two epochs under Input and run, or open the example.</source>
      <translation>Inget resultat än. Välj två epoker under Indata och kör, eller öppna exemplet.</translation>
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
      <source>Network observations, second epoch</source>
      <translation>Nätets mätningar, andra epoken</translation>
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
      <source>By</source>
      <translation>Av</translation>
    </message>
    <message>
      <location filename="../ui/job/decision_list.py" />
      <source>When</source>
      <translation>När</translation>
    </message>
    <message>
      <location filename="../ui/job/decision_list.py" />
      <source>{correction}. Why is that right?</source>
      <translation>{correction}. Varför är det rätt?</translation>
    </message>
    <message>
      <location filename="../ui/job/decision_list.py" />
      <source>Why is {id} kept, although it fails the test?</source>
      <translation>Varför behålls {id}, trots att testet underkänner den?</translation>
    </message>
    <message>
      <location filename="../ui/job/decision_list.py" />
      <source>Why has {id} this role?</source>
      <translation>Varför har {id} den här rollen?</translation>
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
      <location filename="../ui/job/layout.py" />
      <source>Run</source>
      <translation>Kör</translation>
    </message>
    <message>
      <location filename="../ui/job/layout.py" />
      <source>Pick</source>
      <translation>Välj i kartan</translation>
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
      <source>Print layout</source>
      <translation>Layout</translation>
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
      <source>The layout '{name}' is added to the project.</source>
      <translation>Layouten '{name}' har lagts till i projektet.</translation>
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
      <source>mixed</source>
      <translation>olika</translation>
    </message>
    <message>
      <location filename="../ui/map/exaggeration.py" />
      <source>How many times their true size ellipses and vectors are drawn</source>
      <translation>Hur många gånger sin verkliga storlek ellipser och vektorer ritas</translation>
    </message>
    <message>
      <location filename="../ui/map/result_group.py" />
      <source>'{name}' could not be updated. Remove it, and run again.</source>
      <translation>'{name}' gick inte att uppdatera. Ta bort lagret och kör igen.</translation>
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>Manual</source>
      <translation>Handbok (på engelska)</translation>
    </message>
    <message>
      <location filename="../ui/menu.py" />
      <source>The manual could not be opened. It is in the plugin's folder, under docs.</source>
      <translation>Handboken kunde inte öppnas. Den finns i insticksprogrammets mapp, under docs.</translation>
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
      <translation>Nybestäm {id}…</translation>
    </message>
    <message>
      <location filename="../ui/network/findings.py" />
      <source>Keep…</source>
      <translation>Behåll…</translation>
    </message>
    <message>
      <location filename="../ui/network/findings.py" />
      <source>Exclude…</source>
      <translation>Uteslut…</translation>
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
      <location filename="../ui/network/open_job.py" />
      <source>Save the new job as</source>
      <translation>Spara det nya jobbet som</translation>
    </message>
    <message>
      <location filename="../ui/network/open_job.py" />
      <source>Gross errors</source>
      <translation>Grova fel</translation>
    </message>
    <message>
      <location filename="../ui/network/open_job.py" />
      <source>{problem} It is shown as it is now.</source>
      <translation>{problem} Jobbet visas som det är nu.</translation>
    </message>
    <message>
      <location filename="../ui/network/open_job.py" />
      <source>The job is not saved. {problem}</source>
      <translation>Jobbet är inte sparat. {problem}</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>Simulate a planned network</source>
      <translation>Simulera ett planerat nät</translation>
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
      <source>The job is read-only, so nothing can be saved in it.</source>
      <translation>Jobbet är skrivskyddat, så inget kan sparas i det.</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>Choose the observations or baselines under Input.</source>
      <translation>Välj mätningar eller baslinjer under Indata.</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>Work on a copy…</source>
      <translation>Arbeta i en kopia…</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>There is no point here. Click on one of the network's points.</source>
      <translation>Här finns ingen punkt. Klicka på en av nätets punkter.</translation>
    </message>
    <message>
      <location filename="../ui/network/page.py" />
      <source>Choose the points under Input.</source>
      <translation>Välj punkterna under Indata.</translation>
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
      <location filename="../ui/network/remedies.py" />
      <source>Leave that part out…</source>
      <translation>Uteslut den delen…</translation>
    </message>
    <message>
      <location filename="../ui/network/remedies.py" />
      <source>Rescale the weights</source>
      <translation>Skala om vikterna</translation>
    </message>
    <message>
      <location filename="../ui/network/remedies.py" />
      <source>Set the CRS</source>
      <translation>Ange koordinatsystem</translation>
    </message>
    <message>
      <location filename="../ui/network/remedies.py" />
      <source>Adjust free</source>
      <translation>Utjämna fritt</translation>
    </message>
    <message>
      <location filename="../ui/network/remedies.py" />
      <source>Adjust fixed</source>
      <translation>Utjämna fast</translation>
    </message>
    <message>
      <location filename="../ui/network/remedies.py" />
      <source>Use the fitted free network</source>
      <translation>Använd inpassat fritt nät</translation>
    </message>
    <message>
      <location filename="../ui/network/remedies.py" />
      <source>Use the curved earth</source>
      <translation>Räkna med jordkrökning</translation>
    </message>
    <message>
      <location filename="../ui/network/remedies.py" />
      <source>Give the geoid height</source>
      <translation>Ange geoidhöjd</translation>
    </message>
    <message>
      <location filename="../ui/network/remedies.py" />
      <source>Give a mean height</source>
      <translation>Ange medelhöjd</translation>
    </message>
    <message>
      <location filename="../ui/network/remedies.py" />
      <source>Adjust the means</source>
      <translation>Utjämna medeltalen</translation>
    </message>
    <message>
      <location filename="../ui/network/remedies.py" />
      <source>Show</source>
      <translation>Visa</translation>
    </message>
    <message>
      <location filename="../ui/network/remedies.py" />
      <source>Plan more sights</source>
      <translation>Planera fler sikter</translation>
    </message>
    <message>
      <location filename="../ui/network/step_checks.py" />
      <source>The tolerance of level II</source>
      <translation>Toleransen för nivå II</translation>
    </message>
    <message>
      <location filename="../ui/network/step_checks.py" />
      <source>Route</source>
      <translation>Sträcka</translation>
    </message>
    <message>
      <location filename="../ui/network/step_checks.py" />
      <source>Add field files first, or choose layers.</source>
      <translation>Lägg först till fältfiler, eller välj lager.</translation>
    </message>
    <message>
      <location filename="../ui/network/step_deliver.py" />
      <source>Signed by</source>
      <translation>Ansvarig</translation>
    </message>
    <message>
      <location filename="../ui/network/step_deliver.py" />
      <source>Report language</source>
      <translation>Rapportspråk</translation>
    </message>
    <message>
      <location filename="../ui/network/step_deliver.py" />
      <source>Report as PDF…</source>
      <translation>Rapport som PDF…</translation>
    </message>
    <message>
      <location filename="../ui/network/step_deliver.py" />
      <source>The coordinates</source>
      <translation>Koordinaterna</translation>
    </message>
    <message>
      <location filename="../ui/network/step_deliver.py" />
      <source>The adjustment has failed its tests, and the file does not say so.</source>
      <translation>Utjämningen är underkänd, och det framgår inte av filen.</translation>
    </message>
    <message>
      <location filename="../ui/network/step_files.py" />
      <source>Rows</source>
      <translation>Rader</translation>
    </message>
    <message>
      <location filename="../ui/network/step_files.py" />
      <source>Drop field files and a file of known points here, or a job.</source>
      <translation>Släpp fältfiler och en fil med kända punkter här, eller ett jobb.</translation>
    </message>
    <message>
      <location filename="../ui/network/step_files.py" />
      <source>Add files…</source>
      <translation>Lägg till filer…</translation>
    </message>
    <message>
      <location filename="../ui/network/step_files.py" />
      <source>Remove</source>
      <translation>Ta bort</translation>
    </message>
    <message>
      <location filename="../ui/network/step_files.py" />
      <source>Open a job…</source>
      <translation>Öppna jobb…</translation>
    </message>
    <message>
      <location filename="../ui/network/step_files.py" />
      <source>Close the job</source>
      <translation>Stäng jobbet</translation>
    </message>
    <message>
      <location filename="../ui/network/step_files.py" />
      <source>Use layers in the project</source>
      <translation>Använd projektets lager</translation>
    </message>
    <message>
      <location filename="../ui/network/step_files.py" />
      <source>Job: {name}</source>
      <translation>Jobb: {name}</translation>
    </message>
    <message>
      <location filename="../ui/network/step_files.py" />
      <source>The reading was interrupted. See under Files what the job holds.</source>
      <translation>Inläsningen avbröts. Se under Filer vad jobbet innehåller.</translation>
    </message>
    <message>
      <location filename="../ui/network/step_files.py" />
      <source>The files gave warnings, which are listed under Files.</source>
      <translation>Filerna gav varningar, som visas under Filer.</translation>
    </message>
    <message>
      <location filename="../ui/network/step_files.py" />
      <source>The files that were waiting are not added either.</source>
      <translation>Filerna som stod på tur läggs inte heller till.</translation>
    </message>
    <message>
      <location filename="../ui/network/step_files.py" />
      <source>x is north</source>
      <translation>x är norr</translation>
    </message>
    <message>
      <location filename="../ui/network/step_files.py" />
      <source>x is east</source>
      <translation>x är öst</translation>
    </message>
    <message>
      <location filename="../ui/network/step_files.py" />
      <source>Remove {name} from the job, with the decisions about it?</source>
      <translation>Vill du ta bort {name} ur jobbet, med besluten som gäller filen?</translation>
    </message>
    <message>
      <location filename="../ui/network/step_known.py" />
      <source>Fixed in plane only</source>
      <translation>Fast bara i plan</translation>
    </message>
    <message>
      <location filename="../ui/network/step_known.py" />
      <source>Fixed in height only</source>
      <translation>Fast bara i höjd</translation>
    </message>
    <message>
      <location filename="../ui/network/step_known.py" />
      <source>Datum point</source>
      <translation>Datumpunkt</translation>
    </message>
    <message>
      <location filename="../ui/network/step_known.py" />
      <source>H</source>
      <translation>H</translation>
    </message>
    <message>
      <location filename="../ui/network/step_known.py" />
      <source>Coordinate system</source>
      <translation>Koordinatsystem</translation>
    </message>
    <message>
      <location filename="../ui/network/step_known.py" />
      <source>Add</source>
      <translation>Lägg till</translation>
    </message>
    <message>
      <location filename="../ui/network/step_known.py" />
      <source>On the map</source>
      <translation>I kartan</translation>
    </message>
    <message>
      <location filename="../ui/network/step_known.py" />
      <source>Click on a point to set its role</source>
      <translation>Klicka på en punkt för att ange dess roll</translation>
    </message>
    <message>
      <location filename="../ui/network/step_known.py" />
      <source>Known points that the readings do not name: {count}.</source>
      <translation>Kända punkter som inte förekommer i mätningarna: {count}.</translation>
    </message>
    <message>
      <location filename="../ui/network/step_known.py" />
      <source>(not chosen)</source>
      <translation>(inte valt)</translation>
    </message>
    <message>
      <location filename="../ui/network/step_known.py" />
      <source>A local system, with no CRS</source>
      <translation>Lokalt system</translation>
    </message>
    <message>
      <location filename="../ui/network/step_known.py" />
      <source>Another…</source>
      <translation>Annat…</translation>
    </message>
    <message>
      <location filename="../ui/network/step_known.py" />
      <source>From a file…</source>
      <translation>Från fil…</translation>
    </message>
    <message>
      <location filename="../ui/network/step_known.py" />
      <source>Select the points first.</source>
      <translation>Markera punkterna först.</translation>
    </message>
    <message>
      <location filename="../ui/network/step_known.py" />
      <source>Nothing is given to hold {names} by.</source>
      <translation>Det finns inga givna värden att hålla fast för {names}.</translation>
    </message>
    <message>
      <location filename="../ui/network/steps.py" />
      <source>Stomnat: input</source>
      <translation>Stomnat: indata</translation>
    </message>
    <message>
      <location filename="../ui/network/steps.py" />
      <source>Files</source>
      <translation>Filer</translation>
    </message>
    <message>
      <location filename="../ui/network/steps.py" />
      <source>Adjust</source>
      <translation>Utjämna</translation>
    </message>
    <message>
      <location filename="../ui/network/steps.py" />
      <source>Deliver</source>
      <translation>Leverera</translation>
    </message>
    <message>
      <location filename="../ui/network/steps.py" />
      <source>Next ›</source>
      <translation>Nästa ›</translation>
    </message>
    <message>
      <location filename="../ui/network/steps.py" />
      <source>The files are still being read.</source>
      <translation>Filerna läses fortfarande in.</translation>
    </message>
    <message>
      <location filename="../ui/network/steps.py" />
      <source>Choose the coordinate system first.</source>
      <translation>Välj koordinatsystem först.</translation>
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
      <source>v north</source>
      <translation>v norr</translation>
    </message>
    <message>
      <location filename="../ui/network/tables.py" />
      <source>v east</source>
      <translation>v öst</translation>
    </message>
    <message>
      <location filename="../ui/network/tables.py" />
      <source>v up</source>
      <translation>v upp</translation>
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
      <location filename="../ui/network/ticks.py" />
      <source>It is switched off in the layer itself.</source>
      <translation>Den är avstängd i själva lagret.</translation>
    </message>
    <message>
      <location filename="../ui/network/ticks.py" />
      <source>The HMK sequence released it, since it was found wrong.</source>
      <translation>Den nybestämdes i HMK:s beräkningsgång, eftersom den visade sig vara fel.</translation>
    </message>
    <message>
      <location filename="../ui/network/ticks.py" />
      <source>Hold all control points</source>
      <translation>Håll alla utgångspunkter fasta</translation>
    </message>
    <message>
      <location filename="../ui/network/ticks.py" />
      <source>Why is observation {id} excluded? {type} from {start} to {end}.</source>
      <translation>Varför utesluts mätning {id}? {type} från {start} till {end}.</translation>
    </message>
    <message>
      <location filename="../ui/network/ticks.py" />
      <source>Why is the control point {id} released?</source>
      <translation>Varför nybestäms utgångspunkt {id}?</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>Epochs</source>
      <translation>Epoker</translation>
    </message>
    <message>
      <location filename="../ui/panel.py" />
      <source>Open the example</source>
      <translation>Öppna exemplet</translation>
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
      <source>The run was cancelled, since a layer was removed.</source>
      <translation>Körningen avbröts, eftersom ett lager togs bort.</translation>
    </message>
    <message>
      <location filename="../ui/transformation/conversion.py" />
      <source>The whole project</source>
      <translation>Hela projektet</translation>
    </message>
    <message>
      <location filename="../ui/transformation/conversion.py" />
      <source>Only the ticked layers</source>
      <translation>Bara de förbockade lagren</translation>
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
      <source>Preview on the map</source>
      <translation>Förhandsvisa</translation>
    </message>
    <message>
      <location filename="../ui/transformation/conversion.py" />
      <source>Draw the old layers through the model, converting nothing</source>
      <translation>Rita de gamla lagren genom modellen, utan att transformera något</translation>
    </message>
    <message>
      <location filename="../ui/transformation/conversion.py" />
      <source>Dry run</source>
      <translation>Provkörning</translation>
    </message>
    <message>
      <location filename="../ui/transformation/conversion.py" />
      <source>Convert…</source>
      <translation>Transformera…</translation>
    </message>
    <message>
      <location filename="../ui/transformation/conversion.py" />
      <source>List what would happen, and write no data</source>
      <translation>Lista vad som skulle hända, utan att skriva några data</translation>
    </message>
    <message>
      <location filename="../ui/transformation/conversion.py" />
      <source>A new project is written, with your unsaved changes. This one stays as it is.</source>
      <translation>Ett nytt projekt skrivs, med dina osparade ändringar. Det här ändras inte.</translation>
    </message>
    <message>
      <location filename="../ui/transformation/conversion.py" />
      <source>Vector layers go to one GeoPackage, and rasters and drawings beside it.</source>
      <translation>Vektorlager hamnar i en GeoPackage-fil, och raster och ritningar bredvid den.</translation>
    </message>
    <message>
      <location filename="../ui/transformation/conversion.py" />
      <source>Name any fields with heights, coordinates or angles under More settings.</source>
      <translation>Ange fält med höjder, koordinater eller vinklar under Fler inställningar.</translation>
    </message>
    <message>
      <location filename="../ui/transformation/converting.py" />
      <source>Dry run: no data is written.</source>
      <translation>Provkörning: inga data skrivs.</translation>
    </message>
    <message>
      <location filename="../ui/transformation/converting.py" />
      <source>Folder</source>
      <translation>Mapp</translation>
    </message>
    <message>
      <location filename="../ui/transformation/converting.py" />
      <source>Converted to {file}. The model {model} and the reports lie beside it.</source>
      <translation>Transformerat till {file}. Modellen {model} och rapporterna ligger i samma mapp.</translation>
    </message>
    <message>
      <location filename="../ui/transformation/converting.py" />
      <source>Layers converted: {CONVERTED}; passed through: {PASSED}.</source>
      <translation>Transformerade lager: {CONVERTED}; orörda: {PASSED}.</translation>
    </message>
    <message>
      <location filename="../ui/transformation/converting.py" />
      <source>Warnings: {count}.</source>
      <translation>Varningar: {count}.</translation>
    </message>
    <message>
      <location filename="../ui/transformation/known.py" />
      <source>One that Stomnat has saved, or a tinshift file.</source>
      <translation>En som Stomnat har sparat, eller en tinshift-fil.</translation>
    </message>
    <message>
      <location filename="../ui/transformation/known.py" />
      <source>NTv2, GTX or PROJ's GeoTIFF, in plane or in height.</source>
      <translation>NTv2, GTX eller PROJ:s GeoTIFF, i plan eller höjd.</translation>
    </message>
    <message>
      <location filename="../ui/transformation/known.py" />
      <source>As x0=… y0=… a=… b=…, where X = x0 + a·x − b·y, Y = y0 + b·x + a·y, and x is north.</source>
      <translation>Som x0=… y0=… a=… b=…, där X = x0 + a·x − b·y, Y = y0 + b·x + a·y och x är norr.</translation>
    </message>
    <message>
      <location filename="../ui/transformation/known.py" />
      <source>As tx=… ty=… tz=… rx=… ry=… rz=… s=…, in metres, seconds of arc and ppm.</source>
      <translation>Som tx=… ty=… tz=… rx=… ry=… rz=… s=…, i meter, bågsekunder och ppm.</translation>
    </message>
    <message>
      <location filename="../ui/transformation/known.py" />
      <source>As +proj=tmerc +lon_0=… +k=… +x_0=… +y_0=…, where x_0 is the false easting.</source>
      <translation>Som +proj=tmerc +lon_0=… +k=… +x_0=… +y_0=…, där x_0 är tillägget i öst.</translation>
    </message>
    <message>
      <location filename="../ui/transformation/known.py" />
      <source>East comes first, unless another order is chosen under More settings.</source>
      <translation>Öst kommer först, om ingen annan ordning väljs under Fler inställningar.</translation>
    </message>
    <message>
      <location filename="../ui/transformation/known.py" />
      <source>Height shift</source>
      <translation>Höjdskift</translation>
    </message>
    <message>
      <location filename="../ui/transformation/known.py" />
      <source>The new height less the old, in metres.</source>
      <translation>Den nya höjden minus den gamla, i meter.</translation>
    </message>
    <message>
      <location filename="../ui/transformation/known.py" />
      <source>Height shifts by area</source>
      <translation>Höjdskift per område</translation>
    </message>
    <message>
      <location filename="../ui/transformation/known.py" />
      <source>Rotations</source>
      <translation>Rotationer</translation>
    </message>
    <message>
      <location filename="../ui/transformation/known.py" />
      <source>Projection</source>
      <translation>Projektion</translation>
    </message>
    <message>
      <location filename="../ui/transformation/known.py" />
      <source>Pipeline</source>
      <translation>Pipeline</translation>
    </message>
    <message>
      <location filename="../ui/transformation/known.py" />
      <source>Shift (m)</source>
      <translation>Skift (m)</translation>
    </message>
    <message>
      <location filename="../ui/transformation/known.py" />
      <source>Areas and field</source>
      <translation>Områden och fält</translation>
    </message>
    <message>
      <location filename="../ui/transformation/known.py" />
      <source>Local, with no CRS</source>
      <translation>Lokalt, utan koordinatsystem</translation>
    </message>
    <message>
      <location filename="../ui/transformation/known.py" />
      <source>North and east in the source, then in the target</source>
      <translation>Norr och öst i frånsystemet, sedan i tillsystemet</translation>
    </message>
    <message>
      <location filename="../ui/transformation/known.py" />
      <source>Give the model or the relation under Input.</source>
      <translation>Ange modellen eller sambandet under Indata.</translation>
    </message>
    <message>
      <location filename="../ui/transformation/method_comparison.py" />
      <source>RMS of the errors of prediction</source>
      <translation>Skattningsfelens RMS</translation>
    </message>
    <message>
      <location filename="../ui/transformation/method_comparison.py" />
      <source>Mean RMS × 10⁴. At 1, two 10 m walls differ by up to 3.5 mm</source>
      <translation>Genomsnittligt RMS × 10⁴. Vid 1 skiljer sig två väggar på 10 m med upp till 3,5 mm</translation>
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
      <translation>Överlappar vid</translation>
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
      <location filename="../ui/transformation/models.py" />
      <source>The model's input is gone, so the copy that the project keeps is used.</source>
      <translation>Modellens indata är borta, så kopian som sparats i projektet används.</translation>
    </message>
    <message>
      <location filename="../ui/transformation/models.py" />
      <source>Choose the source and target points under Input.</source>
      <translation>Välj punkterna i från- och tillsystemet under Indata.</translation>
    </message>
    <message>
      <location filename="../ui/transformation/models.py" />
      <source>u₀ {u0} mm · RMS × 10⁴: mean {mean}, largest {largest}</source>
      <translation>u₀ {u0} mm · RMS × 10⁴: medel {mean}, största {largest}</translation>
    </message>
    <message>
      <location filename="../ui/transformation/models.py" />
      <source>Cannot read {file}: {problem}</source>
      <translation>Kan inte läsa {file}: {problem}</translation>
    </message>
    <message>
      <location filename="../ui/transformation/models.py" />
      <source>There is no map of the deformation. {why}</source>
      <translation>Det finns ingen karta över deformationen. {why}</translation>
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
      <source>Known: {relation}</source>
      <translation>Känt samband: {relation}</translation>
    </message>
    <message>
      <location filename="../ui/transformation/page.py" />
      <source>The model…</source>
      <translation>Modellen…</translation>
    </message>
    <message>
      <location filename="../ui/transformation/page.py" />
      <source>The model as a grid…</source>
      <translation>Modellen som grid…</translation>
    </message>
    <message>
      <location filename="../ui/transformation/page.py" />
      <source>Methods</source>
      <translation>Metoder</translation>
    </message>
    <message>
      <location filename="../ui/transformation/page.py" />
      <source>{name}_new</source>
      <translation>{name}_nytt</translation>
    </message>
    <message>
      <location filename="../ui/transformation/page.py" />
      <source>Saved {file}. It departs from the model by at most {error:.2f} mm.</source>
      <translation>Sparade {file}. Den avviker högst {error:.2f} mm från modellen.</translation>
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
      <location filename="../ui/transformation/preview.py" />
      <source>Layers drawn through the model: {count}.</source>
      <translation>Lager som ritas genom modellen: {count}.</translation>
    </message>
  </context>
</TS>
