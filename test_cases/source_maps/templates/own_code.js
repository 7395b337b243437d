return
amount // SOURCE: "/own_code.ts" "amount"
*
2 // SOURCE: "/own_code.ts" "2"
