let f = function Sme x -> x;;
