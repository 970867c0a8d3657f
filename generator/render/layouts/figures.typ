// Each figure alone on a page of its own size, to be saved as a picture.
#import "common.typ": *
#set page(width: auto, height: auto, margin: 0pt, fill: white)
#for figure in data.figures { page(image(bytes(figure.svg), format: "svg")) }
