--  Arguments of attributes, and aspects of full views, that GNAT 12 and 14 accept against the RM.
package Letters is
   type Letter is tagged null record;
   type Bundle is new Letter with private;
   type Sack is tagged private;
private
   type Bundle is new Letter with null record with Constant_Indexing => Nth;  -- warning: illegal-aspect 13.1.1(18.4)
   function Nth (Item : Bundle; Index : Positive) return Integer;
   type Sack is tagged null record with Constant_Indexing => Top;  -- error: illegal-aspect 13.1.1(18.4)
   function Top (Item : Sack; Index : Positive) return Integer;
end Letters;

with Ada.Streams;
procedure Post (Stream : access Ada.Streams.Root_Stream_Type'Class) is
   type Card is tagged null record;
   procedure Stamp (Item : Card) is null;
   procedure Send (Item : in out Card'Class) is
   begin
      Card'Write (Stream, Item);  -- warning: dynamically-tagged
      Card'Read (Stream, Item);  -- warning: dynamically-tagged
      Card'Write (Stream, Card (Item));
      Stamp (Item);  -- error: dynamically-tagged
   end Send;
begin
   null;
end Post;
