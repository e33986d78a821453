package Ada.Decimal with Pure is
#if Only_64_Bits
   Max_Decimal_Digits : constant := 18;
#else
   Max_Decimal_Digits : constant := 38;
#end if;
   Max_Scale : constant := Max_Decimal_Digits;
   Min_Scale : constant := -Max_Scale;
   Min_Delta : constant := 10.0 ** Min_Scale;
   Max_Delta : constant := 10.0 ** Max_Scale;

   generic
      type Dividend_Type is delta <> digits <>;
      type Divisor_Type is delta <> digits <>;
      type Quotient_Type is delta <> digits <>;
      type Remainder_Type is delta <> digits <>;
   procedure Divide
     (Dividend : Dividend_Type; Divisor : Divisor_Type; Quotient : out Quotient_Type;
      Remainder : out Remainder_Type);
end Ada.Decimal;
