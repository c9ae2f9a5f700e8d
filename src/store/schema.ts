/** Kept in `PRAGMA user_version`. Raise it, with a migration, when a released layout changes. */
export const FORMAT_VERSION = 1;

/** "LmGv", kept in `PRAGMA application_id` so that another program's database is never written to. */
export const APPLICATION_ID = 0x4c6d4776;

// Two orders of the quads serve every pattern: one that gives only the object goes through the short
// list of predicates in predicate_counts, which spares each import a third index.
export const SCHEMA = `
  CREATE TABLE meta (name TEXT PRIMARY KEY, value ANY NOT NULL) STRICT, WITHOUT ROWID;
  INSERT INTO meta VALUES ('revision', lower(hex(randomblob(8)))), ('dropped_quads', 0);

  -- An id is never given twice, so a cache from id to key cannot go stale.
  CREATE TABLE terms (id INTEGER PRIMARY KEY, key TEXT NOT NULL);
  CREATE UNIQUE INDEX terms_key ON terms (key);

  CREATE TABLE quads (
    s INTEGER NOT NULL, p INTEGER NOT NULL, o INTEGER NOT NULL, g INTEGER NOT NULL,
    PRIMARY KEY (s, p, o, g)
  ) WITHOUT ROWID;
  CREATE INDEX quads_pos ON quads (p, o, s, g);

  -- A graph with an owner is dropped with it. The subject range bounds a scan of one graph.
  CREATE TABLE graphs (
    g INTEGER PRIMARY KEY, owner INTEGER, position INTEGER NOT NULL, modified TEXT NOT NULL,
    first_subject INTEGER NOT NULL, last_subject INTEGER NOT NULL
  );
  CREATE TABLE predicate_counts (p INTEGER, g INTEGER, n INTEGER NOT NULL, PRIMARY KEY (p, g)) WITHOUT ROWID;
  CREATE TABLE class_counts (g INTEGER, class INTEGER, n INTEGER NOT NULL, PRIMARY KEY (g, class)) WITHOUT ROWID;

  -- What came with a graph but is no triple: a package's licence text, the validation summary.
  CREATE TABLE attachments (g INTEGER, name TEXT, content TEXT NOT NULL, PRIMARY KEY (g, name));
`;
