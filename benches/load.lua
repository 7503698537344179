-- The requests of `load`, in turn, and a count of their answers by status.

local JSON, FORM, MULTIPART = "application/json", "application/x-www-form-urlencoded", "multipart/form-data; boundary=X"

local function file(name, size)
  local head = '--X\r\nContent-Disposition: form-data; name="' .. name .. '"; filename="a.bin"\r\n\r\n'
  return head .. string.rep("x", size) .. "\r\n--X--\r\n"
end

local order = '{"customer":"Ada","due":"2030-01-02","delivery":"express","items":[{"product":"Tea","price":"2.50"}]}'
local cases = {
  -- Good
  { "/orders", JSON, order },
  { "/files", MULTIPART, file("file", 1000000) },
  { "/signup", JSON, '{"username":"ada"}', Precognition = "true", ["Precognition-Validate-Only"] = "username" },
  -- Bad
  { "/signup", JSON, '{"username":"x","age":"old"}' },
  { "/orders", FORM, "customer=&due=soon&items[0][price]=1,5", Accept = "text/html" },
  { "/orders", JSON, string.rep("[", 1000) },
  { "/files", MULTIPART, file("file", 500000):sub(1, -10) },
  { "/signup", "text/xml", "<a/>" },
  -- Oversized
  { "/orders", JSON, '"' .. string.rep("x", 100000) .. '"' },
  { "/orders", FORM, string.rep("a[]=&", 5000) },
  { "/orders", MULTIPART, file("attachment", 2000000), Accept = "text/html" },
}

local requests, sent, threads = {}, 0, {}
statuses = {}

function setup(thread)
  table.insert(threads, thread)
end

function init()
  for nth, case in ipairs(cases) do
    local headers = { ["Content-Type"] = case[2] }
    for name, value in pairs(case) do
      if type(name) == "string" then headers[name] = value end
    end
    requests[nth] = wrk.format("POST", case[1], headers, case[3])
  end
end

function request()
  sent = sent + 1
  return requests[sent % #requests + 1]
end

function response(status)
  statuses[status] = (statuses[status] or 0) + 1
end

function done()
  local counts = {}
  for status, count in pairs(threads[1]:get("statuses")) do table.insert(counts, status .. "=" .. count) end
  table.sort(counts)
  print("statuses " .. table.concat(counts, " "))
end
