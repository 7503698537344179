// Sends an order with Go's multipart writer to the URL in its argument, and prints the answer.
package main

import (
	"bytes"
	"io"
	"mime/multipart"
	"net/http"
	"os"
)

func main() {
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	for name, value := range map[string]string{
		"customer":           "Zoë 🙂",
		"due":                "2030-01-02",
		"delivery":           "express",
		"items[0][product]":  "Thé 茶",
		"items[0][quantity]": "2",
		"items[0][price]":    "1.50",
		"items[1][product]":  "a&b=c+d",
		"items[1][price]":    "3",
	} {
		form.WriteField(name, value)
	}
	file, _ := form.CreateFormFile("attachment", `Reçu "été"; 1.txt`)
	file.Write([]byte("paid"))
	form.Close()

	response, err := http.Post(os.Args[1], form.FormDataContentType(), &body)
	if err != nil {
		panic(err)
	}
	io.Copy(os.Stdout, response.Body)
}
