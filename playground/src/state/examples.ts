// The example files are part of the page's script, since the page may fetch nothing.
import cellsAnchors from "../../../examples/cells-anchors.csv";
import cellsProtein from "../../../examples/cells-protein.csv";
import cellsRna from "../../../examples/cells-rna.csv";
import cellsTypes from "../../../examples/cells-types.csv";
import field from "../../../examples/field.csv";
import fieldSpecies from "../../../examples/field-species.csv";
import greenhouse from "../../../examples/greenhouse.csv";
import greenhouseSpecies from "../../../examples/greenhouse-species.csv";
import ratings from "../../../examples/ratings.csv";

export const EXAMPLES: Readonly<Record<string, string>> = {
  "cells-anchors.csv": cellsAnchors,
  "cells-protein.csv": cellsProtein,
  "cells-rna.csv": cellsRna,
  "cells-types.csv": cellsTypes,
  "field.csv": field,
  "field-species.csv": fieldSpecies,
  "greenhouse.csv": greenhouse,
  "greenhouse-species.csv": greenhouseSpecies,
  "ratings.csv": ratings,
};
