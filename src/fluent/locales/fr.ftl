required = Ce champ est obligatoire.
required-similar = La clé « { $key } » a été envoyée, mais les noms doivent correspondre exactement.
blank = Indiquez une valeur ou omettez ce champ.
quoted = Une chaîne de caractères a été envoyée. Retirez les guillemets.
expected-text = Doit être du texte.
expected-boolean = Doit être true ou false.
expected-integer = Doit être un nombre entier.
expected-number = Doit être un nombre.
expected-list = Doit être une liste.
expected-object = Doit être un objet.
expected-file = Doit être un fichier joint.
expected-email = Doit être une adresse e-mail, par exemple nom@example.com.
expected-url = Doit être une adresse complète, par exemple https://example.com.
expected-uuid = Doit être un UUID, écrit en groupes de 8-4-4-4-12 chiffres hexadécimaux.
expected-json = Doit être du JSON valide.
expected-null = Doit être null.
expected-character = Doit être un seul caractère.
expected-ip = Doit être une adresse IP, par exemple 192.0.2.1.
expected-ipv4 = Doit être une adresse IPv4, par exemple 192.0.2.1.
expected-ipv6 = Doit être une adresse IPv6, par exemple 2001:db8::1.
expected-socket = Doit être une adresse IP suivie d’un port, par exemple 192.0.2.1:80.
expected-date = Doit être une date valide.
expected-time = Doit être une heure de la journée.
expected-datetime_local = Doit être une date et une heure valides, sans décalage horaire.
expected-timestamp = Doit être une date et une heure valides, avec un décalage horaire ou Z.
expected-other = N’est pas au format attendu.

advice-format = Utilisez le format { $format }.
advice-example = Écrivez par exemple { $example }.
advice-comma = La virgule est ambiguë : utilisez un point pour les décimales, sans séparer les milliers.
advice-point = Le point est ambigu : utilisez une virgule pour les décimales, sans séparer les milliers.
advice-comma-grouped = Utilisez un point pour les décimales.
advice-point-grouped = Utilisez une virgule pour les décimales.
advice-comma-integer = Écrivez un seul nombre, sans virgule.
advice-lossy = Une partie de ce qui a été envoyé serait perdue.
advice-groups = Les chiffres ne sont pas groupés par trois.
advice-digits = Utilisez uniquement les chiffres de 0 à 9.
advice-order = Dans les autres formats, l’ordre du jour et du mois est ambigu.
advice-length = La valeur est trop longue.
advice-scheme = Schémas autorisés : { $allowed }.
advice-place = L’erreur se trouve à la ligne { $line }, colonne { $column }.

character-ascii = Ne doit contenir que des caractères ASCII.
character-alphanumeric = Ne doit contenir que des lettres et des chiffres.
character-other = Contient un caractère non autorisé.
missing_prefix = Doit commencer par « { $text } ».
missing_suffix = Doit se terminer par « { $text } ».
missing_text = Doit contenir « { $text } ».
encoding-text = Le texte n’est pas de l’Unicode valide. Envoyez-le en UTF-8, sans caractère coupé en deux.
encoding-file_name = Le nom du fichier n’est pas de l’Unicode valide. Renommez le fichier.
encoding-path = Le chemin n’est pas de l’UTF-8 valide.
encoding-body = Les données ne respectent pas l’encodage { $encoding } à l’octet { $offset }. Enregistrez-les ou envoyez-les en UTF-8.

not-empty = Ne doit pas être vide.
characters-least =
    { $count ->
        [one] Doit contenir au moins { $count } caractère.
       *[other] Doit contenir au moins { $count } caractères.
    }
characters-most =
    { $count ->
        [one] Doit contenir au maximum { $count } caractère.
       *[other] Doit contenir au maximum { $count } caractères.
    }
characters-exact =
    { $count ->
        [one] Doit contenir exactement { $count } caractère.
       *[other] Doit contenir exactement { $count } caractères.
    }
bytes-least = Doit faire au moins { $size }.
bytes-most = Doit faire au maximum { $size }.
bytes-exact = Doit faire exactement { $size }.
items-least =
    { $count ->
        [one] Doit contenir au moins { $count } élément.
       *[other] Doit contenir au moins { $count } éléments.
    }
items-most =
    { $count ->
        [one] Doit contenir au maximum { $count } élément.
       *[other] Doit contenir au maximum { $count } éléments.
    }
items-exact =
    { $count ->
        [one] Doit contenir exactement { $count } élément.
       *[other] Doit contenir exactement { $count } éléments.
    }

number-least = Doit valoir au moins { $limit }.
number-above = Doit valoir plus de { $limit }.
number-most = Doit valoir au maximum { $limit }.
number-below = Doit valoir moins de { $limit }.
time-least = Ne doit pas se situer avant { $limit }.
time-above = Doit se situer après { $limit }.
time-most = Ne doit pas se situer après { $limit }.
time-below = Doit se situer avant { $limit }.
not_multiple = Doit être un multiple de { $limit }.
not-zero = Ne doit pas valoir zéro.
inexact-rounded = Ce nombre a peut-être perdu des chiffres. Envoyez-le uniquement en chiffres, sans décimales ni exposant.
inexact-double = Ce nombre perdrait des chiffres. Envoyez-le sous forme de chaîne de caractères.
inexact-other = Contient plus de chiffres qu’il n’est possible d’en conserver exactement.

one-of = Doit être l’une de ces valeurs : { $allowed }.
one-key-of = Doit contenir une et une seule de ces clés : { $allowed }.
no-options = Aucun choix n’est disponible.
not-patched = Impossible de modifier cette valeur par une mise à jour partielle.
not-cleared = Impossible d’effacer cette valeur.
not_allowed = Cette valeur n’est pas autorisée.
not_accepted = Votre accord est nécessaire.
not_unique = Répète un élément précédent.
mismatch = Ne correspond pas au champ « { $other } ».
duplicate = Ce champ a été envoyé plusieurs fois.
unknown_field = Champ inconnu.
suggestion = Vouliez-vous dire « { $key } » ?
invalid-key = La clé n’est pas valide.
invalid = Cette valeur n’est pas valide.

file-most = Le fichier ne doit pas dépasser { $size }.
file-type = Le fichier doit être de l’un de ces types : { $types }.
choose_again = Choisissez à nouveau le fichier. Il n’est pas conservé lorsque la page se réaffiche.
type-image = image
type-audio = audio
type-video = vidéo
type-text = texte
size-bytes =
    { $count ->
        [one] { $count } octet
       *[other] { $count } octets
    }
size-kb = { $number } ko
size-mb = { $number } Mo
size-gb = { $number } Go
size-kib = { $number } Kio
size-mib = { $number } Mio
size-gib = { $number } Gio

body-most = Les données ne doivent pas dépasser { $size }.
body-too-large = Les données sont trop volumineuses.
page-too-large = Les données envoyées sont trop volumineuses pour être réaffichées.
syntax = Les données ne respectent pas le format { $format }.
too-deep = Les données sont trop profondément imbriquées. Le nombre maximal de niveaux est de { $limit }.
too-many-ways = Les données présentent trop d’imbrications possibles pour qu’elles soient toutes essayées.
too-many-values = Les données contiennent trop de valeurs. Le maximum autorisé est de { $limit }.
too-many-files = Les données contiennent trop de fichiers. Le maximum autorisé est de { $limit }.
too-many-errors = Les données contiennent trop d’erreurs pour être vérifiées.
compressed = Le corps de la requête ne doit pas être compressé. Envoyez-le sans encodage de contenu.
content-type = Le type de contenu doit être l’un des suivants : { $allowed }.
not_submitted = Le formulaire n’a pas été envoyé.
failed = La requête n’a pas pu être vérifiée. Réessayez plus tard.

row = { $label }, ligne { $number }
yes = Oui
no = Non
