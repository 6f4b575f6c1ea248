"""Help for the parameters that plan, check and adjust networks."""

from ...engine.messages import tr

TEXTS = {
    "POINTS": tr(
        "A row for each known point, with 'id', coordinates and 'role': 'fixed', 'weighted', "
        "'datum' or 'new'. A new point that is measured needs no row."
    ),
    "simulate_network.POINTS": tr(
        "Every point of the plan, with 'id', 'role' and a rough position, as from a map."
    ),
    "OBSERVATIONS": tr(
        "A row for each measured value, with 'type', 'from_id', 'to_id' and 'value' in m or gon, "
        "as 'Import survey' gives them. A standard uncertainty 'u' in mm or mgon goes before the "
        "instrument class."
    ),
    "simulate_network.OBSERVATIONS": tr(
        "A table of observations without values, or lines drawn from point to point. Leave it "
        "empty to plan by range or by GNSS sessions alone."
    ),
    "BASELINES": tr(
        "Processed GNSS vectors from mark to mark: 'from_id', 'to_id' and the geocentric 'dx', "
        "'dy', 'dz' in m. Give each its 'session'. Covariances are in mm²."
    ),
    "simulate_network.BASELINES": tr(
        "Rows of 'from_id', 'to_id' and perhaps 'session'. Values and covariances are not read."
    ),
    "COVARIANCES": tr(
        "Only for observations that are correlated: 'obs_a', 'obs_b' and 'cov' in products of mm "
        "and mgon, each pair once. Most surveys have none."
    ),
    "DISTANCES": tr(
        "Pairs of points whose distance you want with its uncertainty, measured or not: rows of "
        "'from_id' and 'to_id', or lines drawn between them."
    ),
    "ANGLE_UNIT": tr(
        "For tables. The default is gon, and a unit in a column's heading goes before this choice. "
        "Results are always in gon."
    ),
    "CRS": tr(
        "The map projection of the points, such as a SWEREF 99 zone. Points in latitude and "
        "longitude are projected to it. Leave it empty if the layer has it, or for a local system."
    ),
    "EXCLUDE": tr(
        "For example '17: the prism stood on the wrong bolt'. Without a field 'obs_id', the id is "
        "the row's number. The reason goes into the report."
    ),
    "KEEP": tr(
        "For what you know to be sound. It is still tested, so keeping a gross error fails the "
        "result. The report names it, with your reason."
    ),
    "RELEASE_POINTS": tr(
        "For a control point that has moved or is wrong. It is determined anew, in plane and "
        "height, and the reason goes into the report."
    ),
    "ROLES": tr(
        "Goes before the layer's own roles, so that it need not be edited. The roles are 'new', "
        "'fixed', 'weighted' and 'datum', and the point must have a row in the layer."
    ),
    "CORRECTIONS": tr(
        "Mends swapped ids, a wrong height and the like, on a copy of the input. Paste the field "
        "'correction' from the layer of findings. In the panel, a button does this."
    ),
    "DATUM": tr(
        "What places the network. By default the control points are held, which gives the "
        "coordinates to deliver. A free adjustment lets them give way, and so tests the "
        "measurements alone."
    ),
    "MEANS": tr(
        "Tick it for raw readings in faces, sets or double runs, which are then checked and meaned "
        "first. Repeats share their errors, so unmeaned they make the network look better than it "
        "is."
    ),
    "ONLY_ADJUSTED": tr(
        "A plane adjustment determines no heights, and a levelling no north and east. Unticked, "
        "the point layers pass on the input's values, with the status 'given'. Reports and "
        "exports never show them as results."
    ),
    "SNOOPING": tr(
        "The search for gross errors. Mistakes are named whatever you choose. Flagging leaves them "
        "in for you to decide; excluding takes out their observations, and says which."
    ),
    "EXCLUSION_LIMIT": tr(
        "w is a residual divided by its own standard uncertainty. The default, 3, is HMK's limit "
        "for a gross error. At 2, one sound observation in twenty would go too."
    ),
    "WEIGHTS": tr(
        "Rescale only if u0 is far from 1 and no mistake is left, since it can hide one. Group by "
        "group, directions, distances and baselines each get a factor of their own."
    ),
    "ESTIMATE": tr(
        "Solves for a systematic error, such as a wrong prism constant. Use it when a finding "
        "points to one: each further unknown weakens the network. By default none."
    ),
    "INSTRUMENT": tr(
        "The total station's class by SIS-TS 21143, which gives the weights. Choose the one "
        "nearest its data sheet. The default is T3."
    ),
    "U_DIRECTION U_ZENITH": tr(
        "The standard uncertainty of the mean of both faces, without centring. Leave it empty to "
        "use the class. 1″ is 0.31 mgon."
    ),
    "U_DISTANCE U_DISTANCE_PPM": tr(
        "The data sheet's standard uncertainty, as in 2 mm + 3 ppm; 1 ppm is 1 mm per km. Leave it "
        "empty to use the class."
    ),
    "U_CENTRING": tr(
        "The standard uncertainty of setting up over the marks. The default is 2 mm. It matters "
        "most on short sights; lower it for forced centring or pillars."
    ),
    "U_LEVELLING": tr(
        "The standard uncertainty of 1 km, levelled there and back. HMK has 2 mm for a working "
        "network, which is the default, and 1 mm for a connecting one."
    ),
    "SINGLE_RUN": tr(
        "Makes the uncertainty of levelled lines √2 times that of a double run. Lines that have a "
        "'u' of their own are not affected."
    ),
    "U_GNSS_HORIZONTAL U_GNSS_HORIZONTAL_PPM U_GNSS_VERTICAL U_GNSS_VERTICAL_PPM": tr(
        "Part of HMK's standard model, which weights baselines that have no covariances. By "
        "default 3 mm horizontally and 5 mm vertically, each plus 0.5 mm per km."
    ),
    "U_ANTENNA": tr(
        "The standard uncertainty of the measured antenna heights, not the height itself. The "
        "default is 2 mm."
    ),
    "STANDARD_MODEL": tr(
        "For small networks, and covariances that you distrust. The constant and growing parts for "
        "baselines are used instead."
    ),
    "ADD_CENTRING": tr(
        "Baseline processing leaves these out, so its covariances are usually too small. It helps "
        "most on short baselines."
    ),
    "TRIVIAL_CORRECTION": tr(
        "Four receivers give six baselines, but only three baselines' worth. Leave it on, or the "
        "points look better than they are. It needs the field 'session'."
    ),
    "REDUCE": tr(
        "Allows for the earth's curvature, the height and the projection's scale. Leave it on for "
        "field data. Switch it off only if the observations are reduced already."
    ),
    "LOCAL_FRAME": tr(
        "Cartesian, the default, takes the earth as flat. Choose the curved earth for zenith "
        "angles: curvature and refraction make 6 mm in height at 300 m."
    ),
    "GEOID": tr(
        "A raster of geoid heights in m, such as SWEN17_RH2000. Baselines need it to give heights "
        "above sea level, and distances are reduced with it."
    ),
    "GEOID_HEIGHT": tr(
        "The geoid's height above the ellipsoid, about 20 to 40 m in Sweden. Each 6.4 m changes "
        "distances by 1 ppm. For heights from GNSS, give a model instead."
    ),
    "MEAN_HEIGHT": tr(
        "The rough height of the ground above sea level, for reducing distances. If empty, the "
        "nearest known height serves. Each 6.4 m changes distances by 1 ppm."
    ),
    "REFRACTION": tr(
        "How much a sight bends, as a share of the earth's curvature. The default is 0.14. It "
        "matters for long zenith angles that are measured from one end only."
    ),
    "AZIMUTHS": tr(
        "Only for observations of the type 'azimuth'. A gyro gives true north, which is the "
        "default. A bearing that is computed from coordinates has grid north."
    ),
    "FINAL": tr(
        "The fixed adjustment, which is the default, agrees with the control points. The fitted "
        "free network keeps the measured shape and scale: choose it where the control is poorer "
        "than the survey."
    ),
    "RELEASE": tr(
        "They are then determined anew, one at a time, and the report says why. Switch it off if "
        "the client wants them held whatever the tests say."
    ),
    "RESCALE": tr(
        "Gives distances and baselines the scale of the control points, if those know it well "
        "enough. Switch it off if the client wants the measured scale."
    ),
    "NETWORK_TYPE": tr(
        "Strong networks are adjusted free, fitted and then fixed. Levelling and traverses are "
        "tested by their misclosures. Choose only if the default takes the wrong way."
    ),
    "RANGE": tr(
        "Plans a sight between all points that are this close. It knows nothing of what blocks the "
        "view. If empty, only your own sights are used."
    ),
    "PROGRAMME": tr(
        "What is to be measured along the sights that have no 'type' of their own. The default "
        "suits a plane network."
    ),
    "SETS": tr(
        "Rounds in both faces. The default is 2. Four times as many halve the instrument's part of "
        "an angle's uncertainty, but not the centring."
    ),
    "SESSION_PLAN": tr(
        "A row for each point in each session: 'session' and 'id'. A plan that Stomnat has "
        "proposed can be edited and given here."
    ),
    "PLAN_SESSIONS": tr(
        "Puts every point in at least two sessions, so that a wrong antenna height shows. It knows "
        "nothing of roads or of the open sky."
    ),
    "RECEIVERS": tr(
        "How many measure at the same time. The default is 4. It decides how many sessions the "
        "points take."
    ),
    "TARGET_K": tr(
        "k is the share of an error that shows in the residual. HMK asks for 0.5, which is the "
        "default. Observations are proposed to lift those below it."
    ),
    "MOST_PROPOSALS": tr("The most useful comes first. The default is 20, and 0 proposes none."),
    "run_job.JOB": tr(
        "A GeoPackage from the panel or from 'Add files to a job'. Its own settings and decisions "
        "are used."
    ),
    "STORE": tr(
        "On by default, so that the job can be mailed with its results. Switch it off to leave the "
        "file as it is."
    ),
    "CHECK_ONLY": tr(
        "Forms the means and tests repeats and misclosures, with no adjustment. Use it before you "
        "leave the site."
    ),
    "EXAGGERATION VECTOR_EXAGGERATION": tr(
        "How many times their true size they are drawn: at 1000, 1 mm is 1 m on the map. Set it to "
        "compare two results. It changes no figure."
    ),
    "OUT_POINTS": tr(
        "Coordinates in m and standard uncertainties in mm. A coordinate that no observation "
        "determines is left empty."
    ),
    "OUT_ELLIPSES": tr(
        "How uncertain each point is in each direction. The standard ellipse holds the true "
        "position 39 times in 100."
    ),
    "OUT_OBSERVATIONS": tr(
        "A line for each, with its residual v, test value w, redundancy k, smallest detectable "
        "error MUF and that error's effect YT."
    ),
    "OUT_RESIDUALS": tr(
        "Each residual as an enlarged vector: along the sight for a distance, and across it for a "
        "direction."
    ),
    "OUT_FINDINGS": tr(
        "The mistakes that were found, the most serious first, each with its likely cause and what "
        "to do."
    ),
    "OUT_PARAMETERS": tr(
        "What 'Also estimate' asked for, with its uncertainty and whether it is significant."
    ),
    "OUT_DISTANCES": tr(
        "The length on the map and its standard uncertainty in mm, for each pair under 'Distances "
        "to assess'."
    ),
    "OUT_READINGS": tr(
        "Which readings are behind each mean. Exclusions and corrections name these ids."
    ),
    "OUT_MEANS": tr(
        "One row for each sight and type, with the spread of its readings. Adjust these, and not "
        "the raw readings."
    ),
    "OUT_CHECKS": tr(
        "A line for each repeat, loop and route that was checked, with its value and HMK's three "
        "limits."
    ),
    "OUT_CONTROL": tr(
        "How far each lies from the fitted free network, in mm, and whether it was flagged or "
        "released."
    ),
    "OUT_PROPOSALS": tr(
        "The extra observations that would do most for the worst checked ones, the most useful "
        "first."
    ),
    "OUT_SESSIONS": tr(
        "The points of each GNSS session. Edit it, and give it back as the session plan."
    ),
}
