"""Sends an order with requests or httpx, and prints the answer: send_order.py CLIENT URL."""

import importlib
import sys

client, url = importlib.import_module(sys.argv[1]), sys.argv[2]
order = {
    "customer": "Zoë 🙂",
    "due": "2030-01-02",
    "delivery": "express",
    "is_gift": True,
    "items[0][product]": "Thé 茶",
    "items[0][quantity]": 2,
    "items[0][price]": "1.50",
    "items[1][product]": "a&b=c+d",
    "items[1][price]": 3,
}
sys.stdout.buffer.write(client.post(url, data=order, files={"attachment": ('Reçu "été"; 1.txt', b"paid")}).content)
