// Formats that are recognised only to be refused by name, each with a line that converts it.
// biome-ignore-all lint/suspicious/noControlCharactersInRegex: the signatures are bytes.
import { InputError } from "@coot/core";
import type { Archive } from "./archive/zip.ts";
import { latin1 } from "./bytes.ts";

/** How to tell it, what it is, and what to do. FILE stands for the file's name. */
type Foreign = readonly [sign: RegExp, what: string, remedy: string];

const convert = (line: string): string => `convert it with: ${line}`;
const pandas = (read: string): string =>
  convert(`python -c "import pandas as pd; ${read}.to_csv('table.csv')"`);
/** `as.matrix` would round a data frame's numbers, and `write.csv` cannot do without it for a sparse matrix. */
const r = (object: string): string =>
  convert(`Rscript -e 'x <- ${object}; write.csv(if (is.data.frame(x)) x else as.matrix(x), "table.csv")'`);
const OFFICE = convert("soffice --headless --convert-to xlsx FILE");

const R_DATA = ["an .RData or .rda file of R", r('get(load("FILE")[1])')] as const;
const RDS = ["an .rds file of R", r('readRDS("FILE")')] as const;

/** By the first bytes, one character for each. */
const BY_CONTENT: readonly Foreign[] = [
  [/^RD[XAB][23]\r?\n/, ...R_DATA],
  [/^(X\n\0\0\0|A\n[23]\n\d{6}\n)/, ...RDS],
  [/^\x0b\x0e\x0a\x0c/, "a .qs file of R", r('qs::qread("FILE")')],
  [
    /^\x80([\x04\x05]\x95|[\x02\x03][c\]}(])/,
    "a Python pickle",
    pandas(`pd.DataFrame(pd.read_pickle('FILE'))`),
  ],
  [/^\xd0\xcf\x11\xe0/, "an old .xls workbook, or one with a password", `remove any password, or ${OFFICE}`],
  [/^\$FL[23]@\(#\)/, "an SPSS file", pandas("pd.read_spss('FILE')")],
  [/^(<stata_dta>|[\x69-\x73][\x01\x02]\x01\0)/, "a Stata file", pandas("pd.read_stata('FILE')")],
  [/^\0{12}\xc2\xea\x81\x60/, "a SAS file", pandas("pd.read_sas('FILE', format='sas7bdat')")],
  [/^HEADER RECORD\*{7}LIB/, "a SAS transport file", pandas("pd.read_sas('FILE', format='xport')")],
  [/^FEA1\0/, "a Feather file of version 1", pandas("pd.read_feather('FILE')")],
  [/^ORC([\0-\x08\x11]|\n[\0-\x08\x0b\x0c\x0e-\x1f])/, "an ORC file", pandas("pd.read_orc('FILE')")],
  [/^Obj\x01/, "an Avro file", pandas(`import fastavro; pd.DataFrame(fastavro.reader(open('FILE', 'rb')))`)],
  [
    /^SQLite format 3\0/,
    "an SQLite database",
    convert('sqlite3 -csv -header FILE "select * from NAME" > table.csv'),
  ],
  [/^.{8}DUCK.\0{7}/s, "a DuckDB database", convert(`duckdb FILE -c "copy NAME to 'table.parquet'"`)],
  [/^CDF[\x01\x02\x05]/, "a classic NetCDF file", convert("nccopy -k nc4 FILE table.h5")],
  [/^FCS\d\.\d {4}/, "a flow cytometry (FCS) file", r('flowCore::exprs(flowCore::read.FCS("FILE"))')],
  [
    /^SIMPLE {2}= +T/,
    "a FITS file",
    pandas(`from astropy.io import fits; pd.DataFrame(fits.getdata('FILE'))`),
  ],
  [
    /^.{3}\0{5}\{"/s,
    "a safetensors file",
    convert(`python -c "import numpy, safetensors.numpy as s; numpy.savez('arrays', **s.load_file('FILE'))"`),
  ],
  [
    /^(##fileformat=VCF|BCF\x02)/,
    "a file of genetic variants (VCF)",
    convert("plink2 --vcf FILE --export A"),
  ],
  [/^\x6c\x1b\x01/, "a PLINK .bed file", convert("plink2 --bfile PREFIX --export A")],
  [
    /^BAM\x01/,
    "a BAM file of reads",
    "count them first, with: featureCounts -a genes.gtf -o counts.txt FILE",
  ],
  [/^Octave-1-/, "in Octave's own binary format", convert(`octave --eval 'load FILE; save -v7 table.mat'`)],
  [
    /^(\xef\xbb\xbf)?\s*(<\?xml[^>]*>\s*)?<graphml/,
    "a GraphML graph",
    convert(
      `python -c "import networkx as nx; nx.to_pandas_adjacency(nx.read_graphml('FILE')).to_csv('table.csv')"`,
    ),
  ],
  [
    /^(\xef\xbb\xbf)?\s*<(!doctype html|html|table)\b/i,
    "a web page, as a failed download often is",
    `if it holds the table, ${pandas("pd.read_html('FILE')[0]")}`,
  ],
  [/^(\xef\xbb\xbf)?<\?xml /, "an XML document", pandas("pd.read_xml('FILE')")],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer, and not the data", "fetch them with: git lfs pull"],
  [/^%PDF-/, "a PDF document", "export the table as CSV"],
  [
    /^(\x89PNG|\xff\xd8\xff|II\*\0|MM\0\*|GIF8[79]a)/,
    "an image",
    convert(`python -c "import numpy, PIL.Image as i; numpy.save('pixels', i.open('FILE').convert('F'))"`),
  ],
];

/** What these hide can only be told from the file's name. */
const PACKED: readonly Foreign[] = [
  [/^\xfd7zXZ/, "compressed with xz", "unpack it with: xz -dc FILE > unpacked"],
  [/^BZh[1-9]1AY/, "compressed with bzip2", "unpack it with: bzip2 -dc FILE > unpacked"],
  [/^\x28\xb5\x2f\xfd/, "compressed with zstd", "unpack it with: zstd -dc FILE > unpacked"],
  [/^\x04\x22\x4d\x18/, "compressed with LZ4", "unpack it with: lz4 -dc FILE > unpacked"],
  [/^7z\xbc\xaf/, "a 7-Zip archive", "unpack it with: 7z x FILE"],
  [/^Rar!\x1a\x07/, "a RAR archive", "unpack it with: unrar x FILE"],
];

const BY_NAME: readonly Foreign[] = [
  [/\.(rda|rdata)$/i, ...R_DATA],
  [/\.rds$/i, ...RDS],
];

/** By the path of one member of a zip file. */
const BY_MEMBER: readonly Foreign[] = [
  [/^META-INF\/manifest\.xml$/, "an OpenDocument (.ods) file", OFFICE],
  [/^xl\/workbook\.bin$/, "a binary (.xlsb) workbook", OFFICE],
  [/^Index\/Document\.iwa$/, "a spreadsheet of Apple's Numbers", OFFICE],
  [/^word\/document\.xml$/, "a Word document", "copy the table into a spreadsheet, and save that as .xlsx"],
  [
    /\/data\.pkl$/,
    "a PyTorch file",
    convert(`python -c "import numpy, torch; numpy.save('table', torch.load('FILE'))"`),
  ],
  [
    /\/provenance\/metadata\.yaml$/,
    "a QIIME 2 artifact",
    convert("qiime tools export --input-path FILE --output-path exported"),
  ],
];

/** The refusal of a file that starts with these bytes, if it is of a format that is not read. */
export function findForeign(bytes: Uint8Array, name: string = ""): InputError | undefined {
  const head = latin1(bytes.subarray(0, 256));
  const packed = find(PACKED, head);
  return refusal(packed ? (find(BY_NAME, name) ?? packed) : find(BY_CONTENT, head), name);
}

export function findForeignArchive(archive: Archive, name: string = ""): InputError | undefined {
  const paths = [...archive.keys()];
  return refusal(
    BY_MEMBER.find(([sign]) => paths.some((path) => sign.test(path))),
    name,
  );
}

function find(formats: readonly Foreign[], text: string): Foreign | undefined {
  return formats.find(([sign]) => sign.test(text));
}

/** A name goes into the line only if no shell would make anything of it. */
function refusal(format: Foreign | undefined, name: string): InputError | undefined {
  if (format === undefined) return undefined;
  const [, what, remedy] = format;
  return new InputError(
    `it is ${what}; ${remedy.replaceAll("FILE", /^[\w./][\w./-]*$/.test(name) ? name : "FILE")}`,
  );
}
