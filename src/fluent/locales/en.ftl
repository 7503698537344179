## A value that is missing, or of another kind

required = This field is required.
required-similar = The key "{ $key }" was sent, but names must match exactly.
blank = Must have a value, or be left out.
quoted = A string was sent. Leave out the quotes.
expected-text = Must be text.
expected-boolean = Must be true or false.
expected-integer = Must be a whole number.
expected-number = Must be a number.
expected-list = Must be a list.
expected-object = Must be an object.
expected-file = Must be an uploaded file.
expected-email = Must be an email address, such as name@example.com.
expected-url = Must be a full address, such as https://example.com.
expected-uuid = Must be a UUID, written as 8-4-4-4-12 hexadecimal digits.
expected-json = Must be valid JSON.
expected-null = Must be null.
expected-character = Must be one character.
expected-ip = Must be an IP address, such as 192.0.2.1.
expected-ipv4 = Must be an IPv4 address, such as 192.0.2.1.
expected-ipv6 = Must be an IPv6 address, such as 2001:db8::1.
expected-socket = Must be an IP address and a port, such as 192.0.2.1:80.
expected-date = Must be a real date.
expected-time = Must be a time of day.
expected-datetime_local = Must be a real date and time with no offset.
expected-timestamp = Must be a real date and time with an offset or Z.
expected-other = Is not in the expected format.

## Advice, which follows one of those

advice-format = Write it as { $format }.
advice-example = Write it like { $example }.
advice-comma = A comma is ambiguous: use a point for decimals, and do not group thousands.
advice-point = A point is ambiguous: use a comma for decimals, and do not group thousands.
advice-comma-grouped = Use a point for decimals.
advice-point-grouped = Use a comma for decimals.
advice-comma-integer = Write one number, with no comma.
advice-lossy = A part of what was sent would be lost.
advice-groups = Its digits are not grouped in thousands.
advice-digits = Use only the digits 0 to 9.
advice-order = In other spellings the order of day and month is ambiguous.
advice-length = It is too long.
advice-scheme = Allowed schemes: { $allowed }.
advice-place = It goes wrong at line { $line }, column { $column }.

## Text

character-ascii = Must have only ASCII characters.
character-alphanumeric = Must have only letters and digits.
character-other = Contains a character that is not allowed.
missing_prefix = Must start with "{ $text }".
missing_suffix = Must end with "{ $text }".
missing_text = Must contain "{ $text }".
encoding-text = The text is not valid Unicode. Send it as UTF-8, with no character cut in half.
encoding-file_name = The file's name is not valid Unicode. Rename the file.
encoding-path = The path is not valid UTF-8.
encoding-body = The input is not valid { $encoding } at byte { $offset }. Save or send it as UTF-8.

## Lengths

not-empty = Must not be empty.
characters-least =
    { $count ->
        [one] Must be at least { $count } character long.
       *[other] Must be at least { $count } characters long.
    }
characters-most =
    { $count ->
        [one] Must be at most { $count } character long.
       *[other] Must be at most { $count } characters long.
    }
characters-exact =
    { $count ->
        [one] Must be exactly { $count } character long.
       *[other] Must be exactly { $count } characters long.
    }
bytes-least = Must be at least { $size } long.
bytes-most = Must be at most { $size } long.
bytes-exact = Must be exactly { $size } long.
items-least =
    { $count ->
        [one] Must have at least { $count } item.
       *[other] Must have at least { $count } items.
    }
items-most =
    { $count ->
        [one] Must have at most { $count } item.
       *[other] Must have at most { $count } items.
    }
items-exact =
    { $count ->
        [one] Must have exactly { $count } item.
       *[other] Must have exactly { $count } items.
    }

## Numbers, dates and times

number-least = Must be at least { $limit }.
number-above = Must be more than { $limit }.
number-most = Must be at most { $limit }.
number-below = Must be less than { $limit }.
time-least = Must be no earlier than { $limit }.
time-above = Must be later than { $limit }.
time-most = Must be no later than { $limit }.
time-below = Must be earlier than { $limit }.
not_multiple = Must be a multiple of { $limit }.
not-zero = Must not be zero.
inexact-rounded = This number may have lost digits. Send it as plain digits, with no fraction or exponent.
inexact-double = This number would lose digits. Send it as a string.
inexact-other = Has more digits than can be kept exactly.

## Choices and keys

one-of = Must be one of: { $allowed }.
one-key-of = Must have exactly one of these keys: { $allowed }.
no-options = There is nothing to choose from.
not-patched = Cannot be changed by a partial update.
not-cleared = Cannot be cleared.
not_allowed = This value is not allowed.
not_accepted = Must be accepted.
not_unique = Repeats an earlier item.
mismatch = Does not match { $other }.
duplicate = Was sent more than once.
unknown_field = Unknown field.
suggestion = Did you mean "{ $key }"?
invalid-key = The key is not valid.
invalid = This value is not valid.

## Files. A size is one of the `size-` messages, and a `type-` message stands in a list of types.

file-most = The file must be at most { $size }.
file-type = The file's type must be one of: { $types }.
choose_again = Choose the file again. A page that comes back cannot keep it.
type-image = image
type-audio = audio
type-video = video
type-text = text
size-bytes =
    { $count ->
        [one] { $count } byte
       *[other] { $count } bytes
    }
size-kb = { $number } kB
size-mb = { $number } MB
size-gb = { $number } GB
size-kib = { $number } KiB
size-mib = { $number } MiB
size-gib = { $number } GiB

## The whole request

body-most = The input must be at most { $size }.
body-too-large = The input is too large.
page-too-large = What was sent is too large to be shown again.
syntax = The input is not valid { $format }.
too-deep = The input is nested too deeply. The most levels allowed is { $limit }.
too-many-ways = The input is nested in more ways than can be tried.
too-many-values = The input has too many values. The most allowed is { $limit }.
too-many-files = The input has too many files. The most allowed is { $limit }.
too-many-errors = The input has too many errors to be checked.
compressed = The body must not be compressed. Send it with no content encoding.
content-type = The content type must be one of: { $allowed }.
not_submitted = The form was not submitted.
failed = The request could not be checked. Try again later.

## Pages. `row` says where an error lies, as in "Items, row 2".

row = { $label }, row { $number }
yes = Yes
no = No
