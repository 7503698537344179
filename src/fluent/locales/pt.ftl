required = Este campo é obrigatório.
required-similar = A chave “{ $key }” foi enviada, mas os nomes devem coincidir exatamente.
blank = Indique um valor ou omita este campo.
quoted = Foi enviada uma cadeia de caracteres. Retire as aspas.
expected-text = Deve ser um texto.
expected-boolean = Deve ser true ou false.
expected-integer = Deve ser um número inteiro.
expected-number = Deve ser um número.
expected-list = Deve ser uma lista.
expected-object = Deve ser um objeto.
expected-file = Deve ser um arquivo anexado.
expected-email = Deve ser um endereço de e-mail, como nome@example.com.
expected-url = Deve ser um endereço completo, como https://example.com.
expected-uuid = Deve ser um UUID, escrito em grupos de 8-4-4-4-12 dígitos hexadecimais.
expected-json = Deve ser um JSON válido.
expected-null = Deve ser null.
expected-character = Deve ser um único caractere.
expected-ip = Deve ser um endereço IP, como 192.0.2.1.
expected-ipv4 = Deve ser um endereço IPv4, como 192.0.2.1.
expected-ipv6 = Deve ser um endereço IPv6, como 2001:db8::1.
expected-socket = Deve ser um endereço IP com uma porta, como 192.0.2.1:80.
expected-date = Deve ser uma data válida.
expected-time = Deve ser uma hora do dia.
expected-datetime_local = Deve ser uma data e hora válidas, sem diferença em relação ao UTC.
expected-timestamp = Deve ser uma data e hora válidas, com a diferença em relação ao UTC ou um Z.
expected-other = Não está no formato esperado.

advice-format = Use o formato { $format }.
advice-example = Escreva, por exemplo, { $example }.
advice-comma = A vírgula é ambígua: use um ponto para as casas decimais e não separe os milhares.
advice-point = O ponto é ambíguo: use uma vírgula para as casas decimais e não separe os milhares.
advice-comma-grouped = Use um ponto para as casas decimais.
advice-point-grouped = Use uma vírgula para as casas decimais.
advice-comma-integer = Escreva um único número, sem vírgula.
advice-lossy = Parte do que foi enviado seria perdida.
advice-groups = Os algarismos não estão agrupados de três em três.
advice-digits = Use apenas os algarismos de 0 a 9.
advice-order = Em outros formatos, a ordem do dia e do mês é ambígua.
advice-length = O valor é longo demais.
advice-scheme = Esquemas permitidos: { $allowed }.
advice-place = O erro está na linha { $line }, coluna { $column }.

character-ascii = Deve conter apenas caracteres ASCII.
character-alphanumeric = Deve conter apenas letras e algarismos.
character-other = Contém um caractere não permitido.
missing_prefix = Deve começar com “{ $text }”.
missing_suffix = Deve terminar com “{ $text }”.
missing_text = Deve conter “{ $text }”.
encoding-text = O texto não é Unicode válido. Envie-o em UTF-8, sem nenhum caractere cortado ao meio.
encoding-file_name = O nome do arquivo não é Unicode válido. Mude o nome do arquivo.
encoding-path = O caminho não é UTF-8 válido.
encoding-body = Os dados não são { $encoding } válido no byte { $offset }. Grave-os ou envie-os em UTF-8.

not-empty = Não pode ficar em branco.
characters-least =
    { $count ->
        [one] Deve ter pelo menos { $count } caractere.
       *[other] Deve ter pelo menos { $count } caracteres.
    }
characters-most =
    { $count ->
        [one] Deve ter no máximo { $count } caractere.
       *[other] Deve ter no máximo { $count } caracteres.
    }
characters-exact =
    { $count ->
        [one] Deve ter exatamente { $count } caractere.
       *[other] Deve ter exatamente { $count } caracteres.
    }
bytes-least = Deve ter pelo menos { $size }.
bytes-most = Deve ter no máximo { $size }.
bytes-exact = Deve ter exatamente { $size }.
items-least =
    { $count ->
        [one] Deve ter pelo menos { $count } item.
       *[other] Deve ter pelo menos { $count } itens.
    }
items-most =
    { $count ->
        [one] Deve ter no máximo { $count } item.
       *[other] Deve ter no máximo { $count } itens.
    }
items-exact =
    { $count ->
        [one] Deve ter exatamente { $count } item.
       *[other] Deve ter exatamente { $count } itens.
    }

number-least = Deve ser no mínimo { $limit }.
number-above = Deve ser maior que { $limit }.
number-most = Deve ser no máximo { $limit }.
number-below = Deve ser menor que { $limit }.
time-least = Não pode ser anterior a { $limit }.
time-above = Deve ser posterior a { $limit }.
time-most = Não pode ser posterior a { $limit }.
time-below = Deve ser anterior a { $limit }.
not_multiple = Deve ser um múltiplo de { $limit }.
not-zero = Não pode ser zero.
inexact-rounded = Este número pode ter perdido algarismos. Envie-o apenas com algarismos, sem casas decimais nem expoente.
inexact-double = Este número perderia algarismos. Envie-o como cadeia de caracteres.
inexact-other = Tem mais algarismos do que é possível guardar com exatidão.

one-of = Deve ser um destes valores: { $allowed }.
one-key-of = Deve ter exatamente uma destas chaves: { $allowed }.
no-options = Não há opções para escolher.
not-patched = Não é possível alterar este valor com uma atualização parcial.
not-cleared = Não é possível apagar este valor.
not_allowed = Este valor não é permitido.
not_accepted = É necessário aceitar.
not_unique = Repete um item anterior.
mismatch = Não coincide com “{ $other }”.
duplicate = Este campo foi enviado mais de uma vez.
unknown_field = Campo desconhecido.
suggestion = Quis dizer “{ $key }”?
invalid-key = A chave não é válida.
invalid = Este valor não é válido.

file-most = O arquivo deve ter no máximo { $size }.
file-type = O arquivo deve ser de um destes tipos: { $types }.
choose_again = Escolha o arquivo novamente. Ele não é mantido quando a página volta a ser exibida.
type-image = imagem
type-audio = áudio
type-video = vídeo
type-text = texto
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

body-most = Os dados devem ter no máximo { $size }.
body-too-large = Os dados são grandes demais.
page-too-large = Os dados enviados são grandes demais para serem exibidos novamente.
syntax = Os dados não estão em formato { $format } válido.
too-deep = Os dados têm níveis de aninhamento demais. O máximo permitido é { $limit }.
too-many-ways = Os dados estão aninhados de mais formas do que é possível testar.
too-many-values = Os dados contêm valores demais. O máximo permitido é { $limit }.
too-many-files = Os dados contêm arquivos demais. O máximo permitido é { $limit }.
too-many-errors = Os dados contêm erros demais para serem verificados.
compressed = O corpo da solicitação não deve estar comprimido. Envie-o sem codificação de conteúdo.
content-type = O tipo de conteúdo deve ser um destes: { $allowed }.
not_submitted = O formulário não foi enviado.
failed = Não foi possível verificar a solicitação. Tente novamente mais tarde.

row = { $label }, linha { $number }
yes = Sim
no = Não
