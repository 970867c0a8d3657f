// Every name on a roster, to learn early whether the fonts can print them.
#import "common.typ": *
#for name in data.names { par(strong(name)) }
