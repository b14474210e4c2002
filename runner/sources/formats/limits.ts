/** Far above real use. Past them a file is refused at once, before it can fill the memory. */
export const MAX_RECORD_CHARACTERS = 2_000_000;
export const MAX_COLUMNS = 10_000;
export const MAX_JSON_CHARACTERS = 100_000_000;
export const MAX_JSON_DEPTH = 64;
export const MAX_ZIP_MEMBERS = 10_000;
/** Of one file of an archive, where it has to be held in memory. */
export const MAX_UNZIPPED_BYTES = 200_000_000;
/** Of what is read from one archive or workbook, through the disk. */
export const MAX_UNPACKED_BYTES = 10_000_000_000;

/** How many rows of a CSV file may stand above its header. */
export const MAX_TITLE_ROWS = 50;
