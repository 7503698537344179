CREATE TABLE IF NOT EXISTS accounts (
    username TEXT NOT NULL PRIMARY KEY COLLATE NOCASE,
    email TEXT NOT NULL,
    password_hash TEXT NOT NULL,
    display_name TEXT NOT NULL,
    age INTEGER NOT NULL,
    bio TEXT,
    country TEXT NOT NULL,
    picture BLOB,
    newsletter INTEGER NOT NULL
);

CREATE TABLE IF NOT EXISTS orders (
    id INTEGER PRIMARY KEY,
    customer TEXT NOT NULL,
    due TEXT NOT NULL,
    is_express INTEGER NOT NULL,
    is_gift INTEGER NOT NULL,
    note TEXT,
    attachment_name TEXT,
    attachment BLOB
);

-- A price is text, since SQLite's numbers are doubles.
CREATE TABLE IF NOT EXISTS items (
    order_id INTEGER NOT NULL REFERENCES orders,
    position INTEGER NOT NULL,
    product TEXT NOT NULL,
    quantity INTEGER NOT NULL,
    price TEXT NOT NULL,
    PRIMARY KEY (order_id, position)
);

-- An order's revision is the number of its rows here.
CREATE TABLE IF NOT EXISTS saves (order_id INTEGER NOT NULL REFERENCES orders, submission TEXT UNIQUE);
CREATE INDEX IF NOT EXISTS saves_by_order ON saves (order_id);
