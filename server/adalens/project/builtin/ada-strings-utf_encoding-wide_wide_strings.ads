package Ada.Strings.UTF_Encoding.Wide_Wide_Strings with Pure is
   function Encode
     (Item : Wide_Wide_String; Output_Scheme : Encoding_Scheme; Output_BOM : Boolean := False)
      return UTF_String;
   function Encode (Item : Wide_Wide_String; Output_BOM : Boolean := False) return UTF_8_String;
   function Encode
     (Item : Wide_Wide_String; Output_BOM : Boolean := False) return UTF_16_Wide_String;
   function Decode (Item : UTF_String; Input_Scheme : Encoding_Scheme) return Wide_Wide_String;
   function Decode (Item : UTF_8_String) return Wide_Wide_String;
   function Decode (Item : UTF_16_Wide_String) return Wide_Wide_String;
end Ada.Strings.UTF_Encoding.Wide_Wide_Strings;
