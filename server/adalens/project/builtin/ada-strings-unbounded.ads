with Ada.Strings.Maps;

package Ada.Strings.Unbounded with Preelaborate is
   type Unbounded_String is private;
   pragma Preelaborable_Initialization (Unbounded_String);
   Null_Unbounded_String : constant Unbounded_String;
   type String_Access is access all String;
   procedure Free (X : in out String_Access);

   function Length (Source : Unbounded_String) return Natural;
   function To_Unbounded_String (Source : String) return Unbounded_String;
   function To_String (Source : Unbounded_String) return String;
   procedure Set_Unbounded_String (Target : out Unbounded_String; Source : String);
   function To_Unbounded_String (Length : Natural) return Unbounded_String;
   procedure Append (Source : in out Unbounded_String; New_Item : Unbounded_String);
   procedure Append (Source : in out Unbounded_String; New_Item : String);
   procedure Append (Source : in out Unbounded_String; New_Item : Character);
   function "&" (Left, Right : Unbounded_String) return Unbounded_String;
   function "&" (Left : Unbounded_String; Right : String) return Unbounded_String;
   function "&" (Left : String; Right : Unbounded_String) return Unbounded_String;
   function "&" (Left : Unbounded_String; Right : Character) return Unbounded_String;
   function "&" (Left : Character; Right : Unbounded_String) return Unbounded_String;
   function Element (Source : Unbounded_String; Index : Positive) return Character;
   procedure Replace_Element (Source : in out Unbounded_String; Index : Positive; By : Character);
   function Slice (Source : Unbounded_String; Low : Positive; High : Natural) return String;
   function Unbounded_Slice
     (Source : Unbounded_String; Low : Positive; High : Natural) return Unbounded_String;
   procedure Unbounded_Slice
     (Source : Unbounded_String; Target : out Unbounded_String; Low : Positive; High : Natural);
   function "=" (Left, Right : Unbounded_String) return Boolean;
   function "<" (Left, Right : Unbounded_String) return Boolean;
   function "<=" (Left, Right : Unbounded_String) return Boolean;
   function ">" (Left, Right : Unbounded_String) return Boolean;
   function ">=" (Left, Right : Unbounded_String) return Boolean;
   function "=" (Left : Unbounded_String; Right : String) return Boolean;
   function "<" (Left : Unbounded_String; Right : String) return Boolean;
   function "<=" (Left : Unbounded_String; Right : String) return Boolean;
   function ">" (Left : Unbounded_String; Right : String) return Boolean;
   function ">=" (Left : Unbounded_String; Right : String) return Boolean;
   function "=" (Left : String; Right : Unbounded_String) return Boolean;
   function "<" (Left : String; Right : Unbounded_String) return Boolean;
   function "<=" (Left : String; Right : Unbounded_String) return Boolean;
   function ">" (Left : String; Right : Unbounded_String) return Boolean;
   function ">=" (Left : String; Right : Unbounded_String) return Boolean;

   function Index
     (Source : Unbounded_String; Pattern : String; From : Positive; Going : Direction := Forward;
      Mapping : Maps.Character_Mapping := Maps.Identity) return Natural;
   function Index
     (Source : Unbounded_String; Pattern : String; From : Positive; Going : Direction := Forward;
      Mapping : Maps.Character_Mapping_Function) return Natural;
   function Index
     (Source : Unbounded_String; Pattern : String; Going : Direction := Forward;
      Mapping : Maps.Character_Mapping := Maps.Identity) return Natural;
   function Index
     (Source : Unbounded_String; Pattern : String; Going : Direction := Forward;
      Mapping : Maps.Character_Mapping_Function) return Natural;
   function Index
     (Source : Unbounded_String; Set : Maps.Character_Set; From : Positive;
      Test : Membership := Inside; Going : Direction := Forward) return Natural;
   function Index
     (Source : Unbounded_String; Set : Maps.Character_Set; Test : Membership := Inside;
      Going : Direction := Forward) return Natural;
   function Index_Non_Blank
     (Source : Unbounded_String; From : Positive; Going : Direction := Forward) return Natural;
   function Index_Non_Blank
     (Source : Unbounded_String; Going : Direction := Forward) return Natural;
   function Count
     (Source : Unbounded_String; Pattern : String;
      Mapping : Maps.Character_Mapping := Maps.Identity) return Natural;
   function Count
     (Source : Unbounded_String; Pattern : String; Mapping : Maps.Character_Mapping_Function)
      return Natural;
   function Count (Source : Unbounded_String; Set : Maps.Character_Set) return Natural;
   procedure Find_Token
     (Source : Unbounded_String; Set : Maps.Character_Set; From : Positive; Test : Membership;
      First : out Positive; Last : out Natural);
   procedure Find_Token
     (Source : Unbounded_String; Set : Maps.Character_Set; Test : Membership; First : out Positive;
      Last : out Natural);

   function Translate
     (Source : Unbounded_String; Mapping : Maps.Character_Mapping) return Unbounded_String;
   function Translate
     (Source : Unbounded_String; Mapping : Maps.Character_Mapping_Function) return Unbounded_String;
   procedure Translate (Source : in out Unbounded_String; Mapping : Maps.Character_Mapping);
   procedure Translate
     (Source : in out Unbounded_String; Mapping : Maps.Character_Mapping_Function);
   function Replace_Slice
     (Source : Unbounded_String; Low : Positive; High : Natural; By : String)
      return Unbounded_String;
   procedure Replace_Slice
     (Source : in out Unbounded_String; Low : Positive; High : Natural; By : String);
   function Insert
     (Source : Unbounded_String; Before : Positive; New_Item : String) return Unbounded_String;
   procedure Insert (Source : in out Unbounded_String; Before : Positive; New_Item : String);
   function Overwrite
     (Source : Unbounded_String; Position : Positive; New_Item : String) return Unbounded_String;
   procedure Overwrite (Source : in out Unbounded_String; Position : Positive; New_Item : String);
   function Delete
     (Source : Unbounded_String; From : Positive; Through : Natural) return Unbounded_String;
   procedure Delete (Source : in out Unbounded_String; From : Positive; Through : Natural);
   function Trim (Source : Unbounded_String; Side : Trim_End) return Unbounded_String;
   function Trim
     (Source : Unbounded_String; Left, Right : Maps.Character_Set) return Unbounded_String;
   procedure Trim (Source : in out Unbounded_String; Side : Trim_End);
   procedure Trim (Source : in out Unbounded_String; Left, Right : Maps.Character_Set);
   function Head
     (Source : Unbounded_String; Count : Natural; Pad : Character := Space) return Unbounded_String;
   function Tail
     (Source : Unbounded_String; Count : Natural; Pad : Character := Space) return Unbounded_String;
   procedure Head (Source : in out Unbounded_String; Count : Natural; Pad : Character := Space);
   procedure Tail (Source : in out Unbounded_String; Count : Natural; Pad : Character := Space);
   function "*" (Left : Natural; Right : Character) return Unbounded_String;
   function "*" (Left : Natural; Right : String) return Unbounded_String;
   function "*" (Left : Natural; Right : Unbounded_String) return Unbounded_String;
private
   type Unbounded_String is null record;
   Null_Unbounded_String : constant Unbounded_String := (null record);
end Ada.Strings.Unbounded;
