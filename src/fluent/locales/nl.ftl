required = Dit veld is verplicht.
required-similar = De sleutel ‘{ $key }’ is verzonden, maar namen moeten exact overeenkomen.
blank = Moet een waarde hebben of worden weggelaten.
quoted = Er is een tekenreeks verzonden. Laat de aanhalingstekens weg.
expected-text = Moet tekst zijn.
expected-boolean = Moet true of false zijn.
expected-integer = Moet een geheel getal zijn.
expected-number = Moet een getal zijn.
expected-list = Moet een lijst zijn.
expected-object = Moet een object zijn.
expected-file = Moet een geüpload bestand zijn.
expected-email = Moet een e-mailadres zijn, zoals naam@example.com.
expected-url = Moet een volledig adres zijn, zoals https://example.com.
expected-uuid = Moet een UUID zijn, geschreven als 8-4-4-4-12 hexadecimale cijfers.
expected-json = Moet geldige JSON zijn.
expected-null = Moet null zijn.
expected-character = Moet één teken zijn.
expected-ip = Moet een IP-adres zijn, zoals 192.0.2.1.
expected-ipv4 = Moet een IPv4-adres zijn, zoals 192.0.2.1.
expected-ipv6 = Moet een IPv6-adres zijn, zoals 2001:db8::1.
expected-socket = Moet een IP-adres met een poort zijn, zoals 192.0.2.1:80.
expected-date = Moet een bestaande datum zijn.
expected-time = Moet een tijdstip zijn.
expected-datetime_local = Moet een bestaande datum en tijd zijn, zonder UTC-verschil.
expected-timestamp = Moet een bestaande datum en tijd zijn, met een UTC-verschil of Z.
expected-other = Heeft niet de verwachte notatie.

advice-format = Gebruik de notatie { $format }.
advice-example = Schrijf bijvoorbeeld { $example }.
advice-comma = Een komma is dubbelzinnig: gebruik een punt voor decimalen en geen scheidingsteken voor duizendtallen.
advice-point = Een punt is dubbelzinnig: gebruik een komma voor decimalen en geen scheidingsteken voor duizendtallen.
advice-comma-grouped = Gebruik een punt voor decimalen.
advice-point-grouped = Gebruik een komma voor decimalen.
advice-comma-integer = Schrijf één getal, zonder komma.
advice-lossy = Een deel van de invoer zou verloren gaan.
advice-groups = De cijfers staan niet in groepen van drie.
advice-digits = Gebruik alleen de cijfers 0 tot en met 9.
advice-order = Bij andere schrijfwijzen is de volgorde van dag en maand niet eenduidig.
advice-length = De invoer is te lang.
advice-scheme = Toegestane schema’s: { $allowed }.
advice-place = De fout zit in regel { $line }, kolom { $column }.

character-ascii = Mag alleen ASCII-tekens bevatten.
character-alphanumeric = Mag alleen letters en cijfers bevatten.
character-other = Bevat een teken dat niet is toegestaan.
missing_prefix = Moet beginnen met ‘{ $text }’.
missing_suffix = Moet eindigen op ‘{ $text }’.
missing_text = Moet ‘{ $text }’ bevatten.
encoding-text = De tekst is geen geldige Unicode. Verzend de tekst als UTF-8, zonder afgebroken tekens.
encoding-file_name = De bestandsnaam is geen geldige Unicode. Geef het bestand een andere naam.
encoding-path = Het pad is geen geldige UTF-8.
encoding-body = De invoer is bij byte { $offset } geen geldige { $encoding }. Bewaar of verzend de invoer als UTF-8.

not-empty = Mag niet leeg zijn.
characters-least =
    { $count ->
        [one] Moet minimaal { $count } teken lang zijn.
       *[other] Moet minimaal { $count } tekens lang zijn.
    }
characters-most =
    { $count ->
        [one] Mag maximaal { $count } teken lang zijn.
       *[other] Mag maximaal { $count } tekens lang zijn.
    }
characters-exact =
    { $count ->
        [one] Moet precies { $count } teken lang zijn.
       *[other] Moet precies { $count } tekens lang zijn.
    }
bytes-least = Moet minimaal { $size } lang zijn.
bytes-most = Mag maximaal { $size } lang zijn.
bytes-exact = Moet precies { $size } lang zijn.
items-least =
    { $count ->
        [one] Moet minimaal { $count } item bevatten.
       *[other] Moet minimaal { $count } items bevatten.
    }
items-most =
    { $count ->
        [one] Mag maximaal { $count } item bevatten.
       *[other] Mag maximaal { $count } items bevatten.
    }
items-exact =
    { $count ->
        [one] Moet precies { $count } item bevatten.
       *[other] Moet precies { $count } items bevatten.
    }

number-least = Moet minimaal { $limit } zijn.
number-above = Moet groter zijn dan { $limit }.
number-most = Mag maximaal { $limit } zijn.
number-below = Moet kleiner zijn dan { $limit }.
time-least = Mag niet eerder zijn dan { $limit }.
time-above = Moet later zijn dan { $limit }.
time-most = Mag niet later zijn dan { $limit }.
time-below = Moet eerder zijn dan { $limit }.
not_multiple = Moet een veelvoud van { $limit } zijn.
not-zero = Mag niet nul zijn.
inexact-rounded = Dit getal is mogelijk cijfers kwijtgeraakt. Verzend het met alleen cijfers, zonder decimalen of exponent.
inexact-double = Dit getal zou cijfers kwijtraken. Verzend het als tekenreeks.
inexact-other = Heeft meer cijfers dan exact kunnen worden bewaard.

one-of = Moet een van deze waarden zijn: { $allowed }.
one-key-of = Moet precies één van deze sleutels bevatten: { $allowed }.
no-options = Er is niets om uit te kiezen.
not-patched = Kan niet met een gedeeltelijke update worden gewijzigd.
not-cleared = Kan niet worden leeggemaakt.
not_allowed = Deze waarde is niet toegestaan.
not_accepted = Moet worden geaccepteerd.
not_unique = Herhaalt een eerder item.
mismatch = Komt niet overeen met ‘{ $other }’.
duplicate = Is meer dan één keer verzonden.
unknown_field = Onbekend veld.
suggestion = Bedoelde u ‘{ $key }’?
invalid-key = De sleutel is ongeldig.
invalid = Deze waarde is ongeldig.

file-most = Het bestand mag maximaal { $size } groot zijn.
file-type = Het bestand moet van een van deze typen zijn: { $types }.
choose_again = Kies het bestand nogmaals. Het blijft niet bewaard als de pagina opnieuw wordt getoond.
type-image = afbeelding
type-audio = audio
type-video = video
type-text = tekst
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

body-most = De invoer mag maximaal { $size } groot zijn.
body-too-large = De invoer is te groot.
page-too-large = Wat is verzonden, is te groot om opnieuw te tonen.
syntax = De invoer is geen geldige { $format }.
too-deep = De invoer is te diep genest. Het maximale aantal niveaus is { $limit }.
too-many-ways = De invoer is op meer manieren genest dan kunnen worden geprobeerd.
too-many-values = De invoer bevat te veel waarden. Het maximum is { $limit }.
too-many-files = De invoer bevat te veel bestanden. Het maximum is { $limit }.
too-many-errors = De invoer bevat te veel fouten om te worden gecontroleerd.
compressed = De inhoud van het verzoek mag niet gecomprimeerd zijn. Verzend deze zonder inhoudscodering.
content-type = Het inhoudstype moet een van de volgende zijn: { $allowed }.
not_submitted = Het formulier is niet verzonden.
failed = Het verzoek kon niet worden gecontroleerd. Probeer het later opnieuw.

row = { $label }, rij { $number }
yes = Ja
no = Nee
